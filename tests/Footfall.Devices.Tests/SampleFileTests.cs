using System.Globalization;
using System.Numerics;
using Footfall.Devices.Tables;
using NodaTime;
using NodaTime.Text;

namespace Footfall.Devices.Tests;

/// <summary>Real files, against what established readers make of them.</summary>
public class SampleFileTests
{
    private const string Expected = "devices/expected.csv";

    public static TheoryData<string> Files() => FilesIn(Expected);

    [Theory]
    [MemberData(nameof(Files))]
    public void A_real_file_reads_as_established_readers_read_it(string file)
    {
        var sheet = Sheet.Read(SharedData.Path(Expected));
        var row = sheet.Rows.Single(row => row[0] == file);
        string Cell(string column) => row[sheet.Require(column)];
        var path = SharedData.Path($"devices/{file}");
        if (Cell("samples") == "0")
        {
            Assert.Contains("not raw", Assert.Throws<BadInputException>(() => RecordingFile.Open(path)).Message, StringComparison.Ordinal);
            return;
        }

        var found = Inspection.Of(path);

        Assert.Equal(Cell("format"), found.Format);
        Assert.Equal(sheet.Number(row, sheet.Require("rate_hz")), found.RateHz);
        Assert.Equal(sheet.Number(row, sheet.Require("samples")), found.Samples);
        Assert.Equal(bool.Parse(Cell("has_gyro")), found.HasGyro);
        AssertNear(Cell("first_acc_g"), found.FirstAccG, 0.001);
        AssertNear(Cell("mean_acc_g"), found.MeanAccG, 0.0005);
        AssertStart(Cell("start"), found.Start, found.Format == "axivity-cwa" ? 20 : 2);
    }

    /// <summary>Without the shared folder there is one case, which skips.</summary>
    internal static TheoryData<string> FilesIn(string expected) =>
        Path.Combine(SharedData.RepositoryRoot, "..", "shared", expected) is var path && File.Exists(path)
            ? [.. Sheet.Read(path).Rows.Select(row => row[0])]
            : [expected];

    internal static void AssertStart(string expected, LocalDateTime? found, double toleranceMs)
    {
        Assert.Equal(expected.Length > 0, found is not null);
        if (found is { } start)
        {
            var error = start.InUtc() - LocalDateTimePattern.ExtendedIso.Parse(expected).Value.InUtc();
            Assert.InRange(Math.Abs(error.TotalMilliseconds), 0, toleranceMs);
        }
    }

    internal static void AssertNear(string expected, Vector3? found, double toleranceG)
    {
        Assert.Equal(expected.Length > 0, found is not null);
        foreach (var (axis, value) in expected.Split(' ', StringSplitOptions.RemoveEmptyEntries).Index())
        {
            Assert.Equal(double.Parse(value, CultureInfo.InvariantCulture), found!.Value[axis], toleranceG);
        }
    }
}
