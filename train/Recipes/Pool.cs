using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Train.Corpus;
using Footfall.Train.Learning;

namespace Footfall.Train.Recipes;

/// <summary>A stretch of a recording from which examples are drawn.</summary>
internal readonly record struct Source(CorpusRecording Recording, Interval Span)
{
    public double AnyMoment(Seeded random) => random.Even(Span.StartS, Span.EndS);
}

internal static class Pool
{
    /// <summary>
    /// The labelled stretches of some recordings, with weights that add up to the share. A study or a person with ten
    /// times the data counts for two or three times as much, not ten, so that no one device or gait rules the network.
    /// </summary>
    public static IEnumerable<(Source Source, double Weight)> Of(double share, IEnumerable<CorpusRecording> recordings, Label label) =>
        Of(share, recordings, recording => recording.Reference.During(label));

    /// <summary>Only the parts with movement, since stillness teaches nothing.</summary>
    public static IEnumerable<(Source Source, double Weight)> Moving(double share, IEnumerable<CorpusRecording> recordings, Label label) =>
        Of(share, recordings, recording =>
            recording.Reference.During(label) is { Count: > 0 } spans ? spans.Intersect(recording.Moving) : Intervals.Empty);

    public static IEnumerable<(Source Source, double Weight)> Of(
        double share, IEnumerable<CorpusRecording> recordings, Func<CorpusRecording, IEnumerable<Interval>> spans)
    {
        var sources = recordings.SelectMany(recording => spans(recording).Select(span => new Source(recording, span)));
        return Divide(share, sources.GroupBy(source => (source.Recording.Study, source.Recording.Site)), 0.3)
            .SelectMany(study => Divide(study.Share, study.Sources.GroupBy(source => source.Recording.Subject), 0.5))
            .SelectMany(person => Divide(person.Share, person.Sources.Chunk(1), 1))
            .Select(one => (one.Sources.Single(), one.Share));
    }

    private static IEnumerable<(IEnumerable<Source> Sources, double Share)> Divide(
        double share, IEnumerable<IEnumerable<Source>> groups, double power)
    {
        var sized = groups.Select(group => (Sources: group, Size: Math.Pow(group.Sum(source => source.Span.DurationS), power))).ToList();
        var total = sized.Sum(group => group.Size);
        return sized.Select(group => (group.Sources, share * group.Size / total));
    }
}

/// <summary>How one network is trained.</summary>
internal interface IRecipe
{
    Schedule Schedule { get; }

    Lottery<Source> Sources { get; }

    /// <summary>A new example, changed at random.</summary>
    Example Draw(Seeded random);
}
