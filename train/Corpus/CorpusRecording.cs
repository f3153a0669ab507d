using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Walking;

namespace Footfall.Train.Corpus;

/// <summary>A row of datasets.csv. Datasets of one study hold the same people.</summary>
internal sealed record Dataset(string Name, string Study, bool MayBeTrainedOn);

/// <summary>A recording of the corpus. Its samples and its reference are read once, when some thread first needs them.</summary>
internal sealed class CorpusRecording
{
    private readonly Lazy<Samples> samples;
    private readonly Lazy<Reference> reference;
    private readonly Lazy<Intervals> moving;
    private readonly Lazy<StepPhases> phases;

    public CorpusRecording(SampleStore store)
    {
        samples = new(() => Samples.Read(SignalPath, RateHz, store));
        reference = new(() => new(DerivedMarks.AddedTo([.. Reference.Read(ReferencePath)], this), DurationS));
        moving = new(() => new MovementGate { ContextS = 0 }.Find(new(Samples.AccG(), null, new(Site))));
        phases = new(() => StepPhases.Of(this));
    }

    public required Dataset Dataset { get; init; }

    public required string Folder { get; init; }

    public required string Name { get; init; }

    public required string Subject { get; init; }

    public required string Task { get; init; }

    public required Placement Placement { get; init; }

    public required double RateHz { get; init; }

    public required double DurationS { get; init; }

    /// <summary>A recording of the same walk, at another site, that shows when this one's steps were taken.</summary>
    public CorpusRecording? Twin { get; set; }

    public string Study => Dataset.Study;

    public (string Study, string Subject) Person => (Study, Subject);

    public Site Site => Placement.Site;

    public string SignalPath => Path.Combine(Folder, $"{Name}.csv.gz");

    public Reference Reference => reference.Value;

    public Samples Samples => samples.Value;

    /// <summary>Where the product would run a network.</summary>
    public Intervals Moving => moving.Value;

    public StepPhases Phases => phases.Value;

    private string ReferencePath => Path.Combine(Folder, $"{Name}.ref.csv");
}
