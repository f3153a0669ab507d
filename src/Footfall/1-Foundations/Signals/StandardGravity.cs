namespace Footfall;

/// <summary>The size of 1 g.</summary>
internal static class StandardGravity
{
    public const double Mps2 = 9.80665;
}
