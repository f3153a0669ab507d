using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.Walking;

/// <summary>Footfall's bouts for the trunk papers, which assume walking: runs of contacts while the body moves.</summary>
internal sealed record ContactRuns
{
    [Description("A contact counts where the SD of the acceleration's norm reaches this")]
    public double MinSdG { get; init; } = 0.04;

    [Description("The same in a walk test, where it only keeps standing still from being counted; 0 counts everything")]
    [Range(0.0, 1)]
    public double WalkTestMinSdG { get; init; } = 0.015;

    [Description("Window of that SD")]
    public double SdWindowS { get; init; } = 1;

    [Description("A longer time between contacts ends a bout")]
    public double MaxGapS { get; init; } = 1.5;

    [Description("Contacts that a bout needs")]
    [Range(2, 1000)]
    public int MinContacts { get; init; } = 4;

    /// <summary>The times at which a contact counts.</summary>
    public Intervals Moving(Segment segment)
    {
        var isWalkTest = ClinicTestDescription.FamilyOf(segment.Test) == TestFamily.Walk;
        var minSdG = isWalkTest ? WalkTestMinSdG : MinSdG;
        return segment.AccG.Norm().MovingSd(SdWindowS).Where(sdG => sdG >= minSdG);
    }

    /// <summary>The contacts of each bout.</summary>
    public IEnumerable<double[]> Group(IEnumerable<double> contactsS, Intervals moving)
    {
        var timesS = contactsS.Where(moving.Contains).ToArray();
        for (int first = 0, end = 1; end <= timesS.Length; end++)
        {
            if (end == timesS.Length || timesS[end] - timesS[end - 1] > MaxGapS)
            {
                if (end - first >= MinContacts)
                {
                    yield return timesS[first..end];
                }

                first = end;
            }
        }
    }
}
