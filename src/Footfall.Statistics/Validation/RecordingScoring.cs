using Footfall.Devices.References;
using Footfall.Outcomes;
using Footfall.Results.Wording;
using Footfall.Signals;

namespace Footfall.Statistics.Validation;

/// <summary>Lines one recording's results up with their reference, and scores whatever the reference holds, where it is complete.</summary>
internal static class RecordingScoring
{
    /// <summary>A scored span's ends are often contacts themselves.</summary>
    private const double EdgeS = 1e-6;

    /// <summary>Of the activities, only those are scored that the study's references label at all.</summary>
    public static Scorecard Score(ResultEntry entry, ValidateOptions options, IReadOnlyList<ScoredActivity> labelled, MethodScope ifFailed)
    {
        var (stored, truth) = (entry.Read(ifFailed), ReferenceOf(entry, options));
        var alignment = entry.HasResults ? Alignment.Of(stored.Timeline, truth, options) : new(AlignedBy.SameStart);
        var card = new Scorecard(entry.Name, alignment)
        {
            Subject = entry.Subject ?? entry.Name,
            Subgroup = entry.Subgroup,
            IsDoubted = stored.IsDoubted,
            Warnings = FlagWording.Of(truth.Warnings),
        };
        var found = stored.InTimeOf(truth, alignment.OffsetS);

        // A device that cannot tell when it was worn has measured at least where it counted.
        var theirWear = truth.Worn
            ?? (truth is { Origin: TimeOrigin.OwnClock, Events: [] } ? truth.Steps.Select(count => count.Span).ToIntervals() : null);
        var common = theirWear?.Intersect(found.Timeline.Worn ?? theirWear)
            ?? new([found.Span ?? new(Math.Min(0, -alignment.OffsetS), Math.Max(truth.DurationS, found.Timeline.DurationS))]);
        if (alignment.By != AlignedBy.Nothing && common.Count > 0)
        {
            var contactsScored = common.Intersect(truth.ContactsScored ?? common).Widened(EdgeS);
            new ContactScoring(card, truth, found, contactsScored, options.ToleranceS).Score();
            if (ActivityScored(truth, common) is { } scored && labelled.Count > 0)
            {
                ActivityScoring.Score(card, truth, found, scored, labelled);
            }

            if (found.CountsSteps)
            {
                TotalScoring.ScoreSteps(card, truth, found.Timeline, common);
            }

            if (found.Scope.Holds(EventKind.Speed) && (found.Site is not { } site || GaitOutcomes.Speed.Sites.Contains(site)))
            {
                TotalScoring.ScorePace(card, truth, found.Timeline, common);
            }

            if (theirWear is not null && found.Timeline.Worn is not null)
            {
                TotalScoring.ScoreDays(card, truth, found, common);
            }
        }

        TotalScoring.ScoreWalks(card, truth, found.Outcomes);
        card.WeighDoubts([.. entry.DoubtedOutcomes, .. stored.DoubtedOutcomes], options.WithoutDoubted);
        return card;
    }

    public static Reference ReferenceOf(ResultEntry entry, ValidateOptions options)
    {
        var (path, given) = (options.ReferencePath, options.Reading);
        if (StoredRecording.IsIn(path) || Path.GetFileName(path) == StoredRecording.EventsFile)
        {
            return StoredRecording.Read(path).Timeline;
        }

        var summary = entry.ReadSummary();
        var (trial, zone) = (summary?.Option("trial"), summary?.Option("time_zone"));
        return ReferenceFile.Open(path, given with { Trial = given.Trial ?? trial, TimeZone = given.TimeZone ?? zone });
    }

    /// <summary>A reference that only says where its contacts are complete has not promised complete activities anywhere.</summary>
    private static Intervals? ActivityScored(Reference truth, Intervals common) =>
        truth.ActivityScored?.Intersect(common)
            ?? (truth.ContactsScored is null && truth.Events.Count + truth.OtherActivity.Count > 0 ? common : null);
}
