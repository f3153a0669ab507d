using Footfall.Signals;

namespace Footfall.Train.Corpus;

/// <summary>Labels for training that a reference file leaves out, but that its protocol or another sensor shows.</summary>
internal static class DerivedMarks
{
    /// <summary>The task whose reference marks freezes, and leaves walking and standing unmarked.</summary>
    public const string FreezingCourse = "freezing-course";

    public static IEnumerable<Mark> AddedTo(Mark[] marks, CorpusRecording recording) => recording.Task switch
    {
        "walk-5m" => [.. marks, .. StandingAround(marks, recording.DurationS)],
        FreezingCourse => [.. marks.Where(mark => mark.Kind == "freezing"), .. FromTheAnkle(marks, recording.Twin ?? recording)],
        _ => [.. marks, .. recording.Twin?.Reference.Marks.Where(IsAboutContacts) ?? []],
    };

    private static bool IsAboutContacts(Mark mark) => mark.Kind is "initial_contact" or "final_contact" or "contacts_scored";

    /// <summary>These walks lie between quiet standing, though their first and last half-steps are unmarked.</summary>
    private static IEnumerable<Mark> StandingAround(Mark[] marks, double durationS) =>
        SpansOf(marks, "walking").Widened(1.5).MissingFrom(new(0, durationS))
            .SelectMany(span => new Mark[] { new("standing", span), new("activity_scored", span) });

    /// <summary>An ankle that swings for a while is walking, and one that is still is at rest. The remainder may be either.</summary>
    private static IEnumerable<Mark> FromTheAnkle(Mark[] marks, CorpusRecording ankle)
    {
        const double MinSwingG = 0.13, MaxRestG = 0.03;
        var swingG = ankle.Samples.AccG().Smooth(2.5).Map(axis => axis.MovingSd(1.5)).Norm();
        var (scored, freezing) = (SpansOf(marks, "activity_scored"), SpansOf(marks, "freezing"));
        var walking = swingG.Where(g => g > MinSwingG).Except(freezing).WithoutShorterThan(5)
            .Select(span => span.Widened(-0.5)).ToIntervals();
        var resting = swingG.Where(g => g < MaxRestG).Except(freezing).WithoutShorterThan(2);
        var unclear = scored.Except(walking).Except(resting).Except(freezing);
        IEnumerable<Mark> Marked(string kind, Intervals spans) => spans.Select(span => new Mark(kind, span));
        return
        [
            .. Marked("activity_scored", scored), .. Marked("walking", walking), .. Marked("standing", resting),
            .. Marked("shuffling", unclear),
        ];
    }

    private static Intervals SpansOf(Mark[] marks, string kind) =>
        marks.Where(mark => mark.Kind == kind).Select(mark => mark.Span).ToIntervals();
}
