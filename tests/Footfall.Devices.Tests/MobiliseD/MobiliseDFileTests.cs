using Footfall.Devices.References;
using Footfall.Devices.Tests.Binary;
using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices.Tests.MobiliseD;

public class MobiliseDFileTests
{
    private static string Real => SharedData.Path("devices/mobilised-mat/HA-001/data.mat");

    [Theory]
    [InlineData("plain.mat")]
    [InlineData("packed.mat")]
    [InlineData("long.mat")]
    [InlineData("v73.mat")]
    public void Every_way_of_saving_gives_the_same_signal_and_reference(string name)
    {
        var found = Decoded.Of(PythonFiles.Path(name));
        var contacts = ReferenceFile.Open(PythonFiles.Path(name)).Events.Where(e => e.Kind == EventKind.InitialContact);

        found.AssertHolds(39_900, i => Decoded.CountsInG(i < 500 ? i : i + 100));
        found.AssertTimes(i => (i < 500 ? i : i + 100) / 100.0);
        Assert.Equal(new(180, 0, -90), found.GyroDps[^1]);
        Assert.Equal((new LocalDateTime(2026, 7, 1, 10, 0), Site.LowerBack), (found.Info.Start, found.Info.Site));
        Assert.Equal([(5, 6, PauseCause.Unknown)], found.Pauses);
        Assert.Equal([(1, Side.Left), (1.5, Side.Right), (2, Side.Left)], contacts.Select(contact => (contact.StartS, contact.Side)));
    }

    [Theory]
    [InlineData("Test5/Trial2", 1075)]
    [InlineData("timemeasure1/test5/trial2", 1075)]
    [InlineData("Test11", 13_759)]
    public void A_trial_is_chosen_by_name_and_has_the_heights_from_the_file_beside_it(string trial, int samples)
    {
        var found = Decoded.Of(Real, new() { Trial = trial });

        Assert.Equal((samples, 1.59, 0.964), (found.AccG.Count, found.Info.HeightM, found.Info.SensorHeightM));
    }

    [Fact]
    public void No_trial_is_chosen_for_the_user()
    {
        static string Refusal(string path, string? trial) =>
            Assert.Throws<BadInputException>(() => RecordingFile.Open(path, new() { Trial = trial })).Message;

        Assert.EndsWith("ReadOptions.Trial: Test5/Trial1, Test5/Trial2, Test11/Trial1.", Refusal(Real, null), StringComparison.Ordinal);
        Assert.Matches("2 trials", Refusal(Real, "Test5"));
        Assert.Matches("no trial for", Refusal(Real, "Test1"));
        Assert.Matches("lacks a sensor", Refusal(SharedData.Path("devices/mobilised-mat/HA-001-missing-sensor/data.mat"), "Test11"));
    }

    [Fact]
    public void A_file_that_is_cut_off_gives_the_trials_before_the_cut()
    {
        var whole = File.ReadAllBytes(PythonFiles.Path("two.mat"));

        var found = Decoded.Of(whole[..(whole.Length / 2)]);

        Assert.Equal(900, found.AccG.Count);
        Assert.Matches("cut off", found.Warnings);
    }

    [Fact]
    public void A_changed_byte_anywhere_in_a_compressed_file_is_noticed()
    {
        var bytes = File.ReadAllBytes(Real);
        bytes[bytes.Length / 2] ^= 1;

        Assert.Matches("damaged", Decoded.Refusal(bytes));
    }

    [Fact]
    public void Structures_nested_past_the_limit_are_refused() =>
        Assert.Matches("structure cannot be read", Decoded.Refusal(File.ReadAllBytes(PythonFiles.Path("deep.mat"))));

    [Theory]
    [InlineData("Test5/Trial1", "Stereophoto", "ha001-test5-trial1")]
    [InlineData("Test11/Trial1", null, "ha001-test11-trial1")]
    public void The_reference_systems_give_the_events_of_the_corpus(string trial, string? system, string recording)
    {
        static HashSet<string> Rows(Reference reference) =>
            [.. reference.Events.Select(e => $"{e.Kind} {e.StartS:F2} {e.EndS:F2} {e.Side} {e.Value:F3}")];

        var found = ReferenceFile.Open(Real, new() { Trial = trial, System = system });
        var corpus = ReferenceFile.Open(SharedData.Path($"corpus/mobilised-lab/{recording}.ref.csv"));

        Assert.Empty(Rows(corpus).Except(Rows(found)));
        Assert.InRange(found.Events.Count, corpus.Events.Count, 1.1 * corpus.Events.Count);
        Assert.InRange(found.ContactsScored!.Intersect(corpus.ContactsScored!).DurationS / corpus.ContactsScored!.DurationS, 0.9, 1.001);
    }
}
