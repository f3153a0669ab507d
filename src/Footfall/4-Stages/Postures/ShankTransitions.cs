using System.ComponentModel;
using Footfall.Events;
using Footfall.Signals;
using Footfall.Walking;

namespace Footfall.Postures;

/// <summary>Chair transitions at the shank or ankle, where the activity network sees the knee go forward and back.</summary>
internal sealed record ShankTransitions
{
    [Description("A transition of either kind")]
    public SpellRule Spells { get; init; } =
        new() { MinProbability = 0.35, MinPeakProbability = 0.75, MaxBreakS = 0.2, MinDurationS = 0.6 };

    public IEnumerable<Episode> Detect(Activities activities, Intervals stepping)
    {
        // That something happens is much plainer than which way, so the two are decided apart.
        var either = activities[Activity.Rising].Plus(activities[Activity.SittingDown]);
        bool Rises(Interval span) => activities.MeanDuring(Activity.Rising, span) > activities.MeanDuring(Activity.SittingDown, span);
        return Spells.Find(either).Where(span => !stepping.Contains(span.MiddleS))
            .Select(span => new Episode(Rises(span) ? EventKind.SitToStand : EventKind.StandToSit, span));
    }
}
