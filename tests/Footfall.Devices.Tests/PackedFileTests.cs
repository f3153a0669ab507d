using System.IO.Compression;
using Footfall.Devices.Tests.Axivity;
using Footfall.Devices.Tests.Binary;

namespace Footfall.Devices.Tests;

public class PackedFileTests
{
    [Theory]
    [InlineData("devices/axivity-cwa/ax6.cwa")]
    [InlineData("devices/actigraph-gt3x/link_imu.gt3x")]
    [InlineData("devices/actigraph-gt3x-nhanes/neo.gt3x")]
    [InlineData("devices/geneactiv-bin/wrist_100hz.bin")]
    [InlineData("devices/activpal-events/Test1-EventsEx.csv")]
    [InlineData("devices/fitbit-json/api_steps_2017-08-02.json")]
    [InlineData("devices/mobilised-mat/HA-001/data.mat")]
    [InlineData("cases/files/apdm_broken.h5")]
    [InlineData("cases/files/ns_berlin.parquet")]
    [InlineData("cases/files/ax3.cwa.gz")]
    [InlineData("cases/devices/edf/faros.edf")]
    [InlineData("cases/devices/plain-mat/struct_acc_fs.mat")]
    [InlineData("cases/devices/researchkit-json/mpower_accel.json")]
    [InlineData("cases/devices/several-sensors/eleven_opals.xlsx")]
    [InlineData("cases/devices/xsens-mt/mt2021_no_rate.txt")]
    public void A_real_file_reads_the_same_gzipped_and_zipped(string file)
    {
        static object Summary(Inspection found) => (found.Format, found.Start, found.Samples, found.MeanAccG, found.HasGyro, found.Steps);
        var (path, name) = (SharedData.Path(file), Path.GetFileName(file));
        var (plain, bytes) = (Inspection.Of(path), File.ReadAllBytes(path));
        List<byte[]> packings = [Gzip(bytes), Zip(($"P01/{name}", bytes), ($"__MACOSX/P01/._{name}", [1]))];
        packings.AddRange(plain.Holds is null ? [Zip((name, bytes), ("notes.txt", "Walked well."u8.ToArray()))] : []);
        using var folder = new TempFolder();

        Assert.All(packings, packed => Assert.Equal(Summary(plain), Summary(Inspection.Of(folder.Write("packed", packed)))));
    }

    [Fact]
    public void One_of_several_recordings_in_a_zip_is_chosen_as_a_trial()
    {
        using var folder = new TempFolder();
        var path = folder.Write("all.zip", Zip(("P01.cwa", new CwaFile(10).Bytes()), ("P02.cwa", new CwaFile(20).Bytes())));

        Assert.Contains("ReadOptions.Trial: P01.cwa, P02.cwa", Assert.Throws<BadInputException>(() => Decoded.Of(path)).Message);
        Decoded.Of(path, new() { Trial = "P02" }).AssertHolds(2400, Decoded.CountsInG);
    }

    [Fact]
    public void A_gzip_that_is_cut_off_gives_what_lies_before_the_cut()
    {
        var packed = Gzip(new CwaFile(1000).Bytes());

        var found = Decoded.Of(packed[..(packed.Length / 2)]);

        Assert.InRange(found.AccG.Count, 30_000, 70_000);
        found.AssertHolds(found.AccG.Count, Decoded.CountsInG);
        Assert.Contains("cut off", found.Warnings);
    }

    private static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    private static byte[] Zip(params (string Name, byte[] Bytes)[] members)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in members)
            {
                using var stream = archive.CreateEntry(name, CompressionLevel.Fastest).Open();
                stream.Write(bytes);
            }
        }

        return packed.ToArray();
    }
}
