using Footfall.Networks;
using Footfall.Train.Corpus;

namespace Footfall.Train.Tests;

public sealed class CorpusTests : IDisposable
{
    private readonly SampleStore store = new();

    [Fact]
    public void Every_shipped_network_names_its_datasets_and_all_of_them_may_be_trained_on()
    {
        var allowed = Read().Where(recording => recording.Dataset.MayBeTrainedOn).Select(recording => recording.Dataset.Name).ToHashSet();
        Assert.DoesNotContain("uci-hapt", allowed);
        Assert.All(Enum.GetValues<Model>(), model =>
        {
            Assert.NotEmpty(Models.Shipped[model].TrainedOn);
            Assert.Subset(allowed, Models.Shipped[model].TrainedOn.ToHashSet());
        });
    }

    [Fact]
    public void A_network_learns_from_no_dataset_that_forbids_it_and_its_file_says_so()
    {
        using var folder = new TempFolder();
        var given = Read().Where(recording => recording.Dataset.Name is "mobilised-lab" or "uci-hapt" or "umafall");
        new Trainer(given, folder.Root, effort: 0.001).Replace([Model.TrunkActivity]);
        Assert.Equal(["mobilised-lab"], Network.Read(File.OpenRead(folder["trunk-activity.weights"])).TrainedOn);
    }

    [Fact]
    public void Samples_come_back_from_the_store_as_they_went_in()
    {
        Sample[] Run(int from) => [.. Enumerable.Range(from, 50).Select(i => new Sample(new(i), new(-i), new(2 * i)))];
        var (first, second) = (store.Add(Run(0)), store.Add(Run(100)));
        Assert.Equal(Run(100)[10..20], store.Read(second + 10, 10));
        Assert.Equal(Run(0), store.Read(first, 50));
    }

    [Fact]
    public void A_person_is_in_one_fold_in_every_dataset_of_a_study()
    {
        var corpus = Read();
        var foldOf = CrossValidation.FoldsOf(corpus);
        var people = corpus.GroupBy(recording => (recording.Dataset.Name.Split('-')[0], recording.Subject)).ToList();
        Assert.Contains(people, person => person.DistinctBy(recording => recording.Dataset).Count() > 1);
        Assert.All(people, person => Assert.Single(person.Select(foldOf).Distinct()));
        Assert.Equal(3, corpus.Select(foldOf).Distinct().Count());
    }

    [Fact]
    public void A_sensor_borrows_steps_only_from_the_same_walk()
    {
        var corpus = Read();
        var legs = corpus.Where(recording => recording.Twin is not null).ToList();
        Assert.NotEmpty(legs);
        Assert.All(legs, leg => Assert.Equal(leg.Reference.During(Label.Freezing).Count, leg.Twin!.Reference.During(Label.Freezing).Count));
    }

    public void Dispose() => store.Dispose();

    private IReadOnlyList<CorpusRecording> Read() => CorpusIndex.Read(SharedData.Path("corpus"), store);
}
