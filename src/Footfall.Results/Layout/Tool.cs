using Footfall.Pipeline;

namespace Footfall.Results.Layout;

/// <summary>What result files say about the program that wrote them.</summary>
internal static class Tool
{
    /// <summary>Rises only when older releases could misread the files.</summary>
    public const int FormatVersion = 1;

    public static string Version { get; } = typeof(Analysis).Assembly.GetName().Version!.ToString(3);
}
