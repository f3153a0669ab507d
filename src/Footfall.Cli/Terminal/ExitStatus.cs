namespace Footfall.Cli.Terminal;

internal static class ExitStatus
{
    public const int Done = 0;

    /// <summary>Some recordings of a batch failed, and the rest are done.</summary>
    public const int SomeFailed = 1;

    /// <summary>Wrong usage or unusable input.</summary>
    public const int Unusable = 2;

    /// <summary>What a shell reports after Ctrl-C.</summary>
    public const int Interrupted = 130;
}
