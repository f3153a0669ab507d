namespace Footfall;

/// <summary>The scripted tests that a recording can hold.</summary>
public enum ClinicTest
{
    /// <summary>The two-minute walk test.</summary>
    TwoMinuteWalk,

    /// <summary>The ten-metre walk test.</summary>
    TenMetreWalk,

    /// <summary>Any other scripted walk.</summary>
    Walk,

    /// <summary>The Timed Up and Go.</summary>
    TimedUpAndGo,

    /// <summary>Quiet standing with the eyes open or closed.</summary>
    Romberg,
}
