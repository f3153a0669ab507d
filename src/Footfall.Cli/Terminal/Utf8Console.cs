using System.Text;

namespace Footfall.Cli.Terminal;

/// <summary>Windows consoles start in an old code page, which garbles accents, units and the progress bar.</summary>
internal sealed class Utf8Console(Encoding before) : IDisposable
{
    /// <summary>Null where nothing had to change. The code page outlives the program, so disposing puts the old one back.</summary>
    public static Utf8Console? Use() =>
        OperatingSystem.IsWindows() && Console.OutputEncoding is var before && TrySet(new UTF8Encoding(false)) ? new(before) : null;

    public void Dispose() => TrySet(before);

    private static bool TrySet(Encoding encoding)
    {
        try
        {
            Console.OutputEncoding = encoding;
            return true;
        }
        catch (IOException)
        {
            // There is no console, as under a scheduler.
            return false;
        }
    }
}
