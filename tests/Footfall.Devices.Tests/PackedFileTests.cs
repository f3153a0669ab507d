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

    [Theory]
    [InlineData("files/ax3.cwa.gz")]
    [InlineData("files/cwa.zip")]
    [InlineData("files/ns_berlin.parquet")]
    [InlineData("devices/edf/faros.edf")]
    [InlineData("devices/researchkit-json/mpower_accel.json")]
    [InlineData("devices/shimmer-csv/consensys.csv")]
    [InlineData("devices/apdm-csv/format7.csv")]
    [InlineData("devices/pkmas/footfalls.csv")]
    public void Damage_near_either_end_of_a_real_file_gives_a_result_or_a_message(string file)
    {
        var (bytes, random) = (File.ReadAllBytes(SharedData.Path($"cases/{file}")), new Random(1));
        using var folder = new TempFolder();
        for (var run = 0; run < 30; run++)
        {
            var damaged = run % 5 == 0 ? bytes[..random.Next(1, run % 10 == 0 ? 700 : bytes.Length)] : [.. bytes];
            for (var hit = 0; hit < 3; hit++)
            {
                var near = random.Next(Math.Min(damaged.Length, 1800));
                damaged[run % 3 == 0 ? damaged.Length - 1 - near : near] = (byte)(run % 2 == 0 ? random.Next(256) : random.Next(44, 58));
            }

            var error = Record.Exception(() => Inspection.Of(folder.Write("damaged", damaged)));

            Assert.True(error is null or BadInputException, $"Run {run}: {error}");
        }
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
