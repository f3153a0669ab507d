using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Footfall.Signals;

/// <summary>
/// Lets one kernel be written for two SIMD widths. <see cref="Vector{T}"/> stops at 256 bits, also on a processor with AVX-512,
/// where kernels that only multiply and add can run twice as fast.
/// </summary>
internal interface IFloatVector<TSelf>
    where TSelf : struct, IFloatVector<TSelf>
{
    static abstract int Count { get; }

    static abstract TSelf operator +(TSelf a, TSelf b);

    /// <summary>The same value in every lane.</summary>
    static abstract TSelf Of(float value);

    /// <summary>Checks no bounds, and neither does <see cref="Store"/>.</summary>
    static abstract TSelf Load(ref float values, nint at);

    /// <summary>a * b + sum.</summary>
    static abstract TSelf MultiplyAdd(TSelf a, TSelf b, TSelf sum);

    TSelf AtLeastZero();

    void Store(ref float values, nint at);
}

internal readonly struct UsualVector(Vector<float> lanes) : IFloatVector<UsualVector>
{
    private readonly Vector<float> lanes = lanes;

    public static int Count => Vector<float>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static UsualVector operator +(UsualVector a, UsualVector b) => new(a.lanes + b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static UsualVector Of(float value) => new(Vector.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static UsualVector Load(ref float values, nint at) => new(Vector.LoadUnsafe(ref values, (nuint)at));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static UsualVector MultiplyAdd(UsualVector a, UsualVector b, UsualVector sum) =>
        new(Vector.MultiplyAddEstimate(a.lanes, b.lanes, sum.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public UsualVector AtLeastZero() => new(Vector.MaxNative(lanes, Vector<float>.Zero));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ref float values, nint at) => lanes.StoreUnsafe(ref values, (nuint)at);
}

internal readonly struct WideVector(Vector512<float> lanes) : IFloatVector<WideVector>
{
    private readonly Vector512<float> lanes = lanes;

    public static bool IsFast => Vector512.IsHardwareAccelerated;

    public static int Count => Vector512<float>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideVector operator +(WideVector a, WideVector b) => new(a.lanes + b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideVector Of(float value) => new(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideVector Load(ref float values, nint at) => new(Vector512.LoadUnsafe(ref values, (nuint)at));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideVector MultiplyAdd(WideVector a, WideVector b, WideVector sum) =>
        new(Vector512.MultiplyAddEstimate(a.lanes, b.lanes, sum.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideVector AtLeastZero() => new(Vector512.MaxNative(lanes, Vector512<float>.Zero));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ref float values, nint at) => lanes.StoreUnsafe(ref values, (nuint)at);
}
