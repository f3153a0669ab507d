using System.ComponentModel;
using System.Diagnostics;

namespace Footfall.App.Server;

internal static class BrowserLauncher
{
    /// <summary>Opens the address in the user's browser, or the one named by BROWSER. False if there is none.</summary>
    public static bool TryOpen(string address)
    {
        var start = Environment.GetEnvironmentVariable("BROWSER") is { Length: > 0 } browser
            ? new ProcessStartInfo(browser, [address])
            : new ProcessStartInfo(address) { UseShellExecute = true };
        try
        {
            Process.Start(start)?.Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
