namespace Footfall;

/// <summary>Where on the body the sensor was worn.</summary>
public enum Site
{
    /// <summary>Between hip and knee.</summary>
    Thigh,

    /// <summary>Between knee and ankle.</summary>
    Shank,

    /// <summary>Just above the ankle.</summary>
    Ankle,

    /// <summary>Over the lumbar spine.</summary>
    LowerBack,

    /// <summary>On the breastbone.</summary>
    Sternum,

    /// <summary>On either wrist.</summary>
    Wrist,
}

/// <summary>A side of the body.</summary>
public enum Side : byte
{
    /// <summary>The wearer's left.</summary>
    Left,

    /// <summary>The wearer's right.</summary>
    Right,
}
