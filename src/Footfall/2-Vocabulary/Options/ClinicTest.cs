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

    /// <summary>The six-minute walk test.</summary>
    SixMinuteWalk,

    /// <summary>Several tests of any kinds, all of which are to be found.</summary>
    Visit,
}
