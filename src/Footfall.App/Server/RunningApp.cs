using Footfall.App.Folders;
using Footfall.Results.Output;
using Footfall.Studies.Storage;

namespace Footfall.App.Server;

/// <summary>Lets a second double click lead back to the app that is still at work, after its browser was closed.</summary>
internal sealed class RunningApp : IDisposable
{
    private readonly IDisposable? held;
    private readonly string? addressPath;

    public RunningApp()
    {
        try
        {
            var path = UserFiles.Private("address");
            held = FileLock.TryTake(UserFiles.Private("running.lock"), isShared: false);
            if (held is null)
            {
                OtherAddress = File.ReadAllText(path);
            }
            else
            {
                File.Delete(path);
                addressPath = path;
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Without a place for the address, each start is an app of its own.
        }
    }

    /// <summary>The address of this user's app that is already running, or null.</summary>
    public string? OtherAddress { get; }

    public void Announce(string address)
    {
        if (addressPath is not null)
        {
            AtomicFile.WriteText(addressPath, text => text.Write(address));
        }
    }

    public void Dispose()
    {
        if (addressPath is not null)
        {
            File.Delete(addressPath);
        }

        held?.Dispose();
    }
}
