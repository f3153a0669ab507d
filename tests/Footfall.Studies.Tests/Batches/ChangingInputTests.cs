using Footfall.Studies.Results;
using Footfall.Studies.Storage;

namespace Footfall.Studies.Tests.Batches;

public sealed class ChangingInputTests : IDisposable
{
    private readonly SmallStudy study = new("file,site\na.csv,thigh\n");

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_file_that_changes_during_its_analysis_fails_and_is_done_by_the_next_run(bool keepsSizeAndTime)
    {
        string HashThenChange(string path, CancellationToken cancellation)
        {
            var (hash, written) = (ContentHash.Of(path, cancellation), File.GetLastWriteTimeUtc(path));
            using (var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite))
            {
                file.Seek(-2, SeekOrigin.End);
                var lastDigit = file.ReadByte();
                file.Seek(-2, SeekOrigin.End);
                file.Write(keepsSizeAndTime ? [(byte)(lastDigit ^ 1)] : [(byte)lastDigit, .. "\n\n"u8]);
            }

            File.SetLastWriteTimeUtc(path, written);
            return hash;
        }

        var row = study.Run(change: options => options with { HashOf = HashThenChange }).Rows[0];

        Assert.Equal(RecordingStatus.Failed, row.Status);
        Assert.StartsWith("a.csv changed while it was analysed", row.Message);
        Assert.False(Directory.Exists(study["out/a"]));
        Assert.True(study.Run() is { AlreadyDone: 0, Rows: [{ Status: RecordingStatus.Ok }] });
    }

    public void Dispose() => study.Dispose();
}
