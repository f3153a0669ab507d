using Footfall.Networks;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Walking;

/// <summary>The outputs of the activity networks. Those of the trunk and the wrist stop after the first four.</summary>
internal enum Activity
{
    /// <summary>Walking, stairs or running.</summary>
    Stepping,

    Running,

    /// <summary>The gait looks as if it were recorded at another site.</summary>
    OtherSite,

    /// <summary>Stepping, or small steps on the spot.</summary>
    Footwork,

    Stairs,
    Cycling,
    Rising,
    SittingDown,
}

/// <summary>How likely each activity is, through one stretch of movement.</summary>
internal sealed class Activities(Signal[] probabilities)
{
    public Signal this[Activity activity] => probabilities[(int)activity];

    public static Model ModelFor(Site site) => site.Part() switch
    {
        BodyPart.Thigh or BodyPart.LowerLeg => Model.LegActivity,
        BodyPart.Trunk => Model.TrunkActivity,
        BodyPart.Arm => Model.WristActivity,
    };

    public static Activities Of(BodySignal body, Models models) => new(models[ModelFor(body.Site)].Probabilities(body, ActivityInputs.Of));

    public double MeanDuring(Activity activity, Interval span) =>
        this[activity].During(span) is { IsEmpty: false } values ? values.Mean() : 0;
}
