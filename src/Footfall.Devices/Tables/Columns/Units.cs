namespace Footfall.Devices.Tables;

/// <summary>The units of acceleration and angular velocity: as spelt, and as the numbers show them.</summary>
internal static class Units
{
    public const double MetresPerS2 = 1 / StandardGravity.Mps2;
    public const double MilliG = 0.001;
    public const double RadiansPerS = 180 / Math.PI;

    public const string ReadAsRadians =
        "The gyroscope was read as rad/s, since its values are too small for deg/s. If that is wrong, give ReadOptions.Units deg/s.";

    /// <summary>What 1 is worth in g, for a unit in lower case without punctuation.</summary>
    public static double? OfAcceleration(string bare) => bare switch
    {
        "g" or "gs" => 1,
        "mg" or "millig" => MilliG,
        "ms" or "ms2" or "mss" or "mps" or "mps2" or "mpers2" or "msec2" or "si" => MetresPerS2,
        _ => null,
    };

    /// <summary>What 1 is worth in deg/s. A degree sign is punctuation, which leaves "s".</summary>
    public static double? OfRotation(string bare) => bare switch
    {
        "s" or "dps" or "deg" or "degs" or "degsec" or "degpers" or "degreess" or "degrees" => 1,
        "mdps" => 0.001,
        "rad" or "rads" or "rads1" or "radsec" or "radpers" or "radps" or "radianss" or "radians" => RadiansPerS,
        _ => null,
    };

    /// <summary>Lets ReadOptions.Units override what the column names say.</summary>
    public static TableLayout WithOption(TableLayout layout, string? option)
    {
        foreach (var unit in (option ?? "").Split([',', ';', ' ', '+'], StringSplitOptions.RemoveEmptyEntries))
        {
            layout = OfAcceleration(Spelling.Bare(unit)) is { } acc ? layout with { AccUnitG = acc }
                : OfRotation(Spelling.Bare(unit)) is { } gyro ? layout with { GyroUnitDps = gyro }
                : throw new BadInputException(
                    $"\"{unit}\" is not a unit. For ReadOptions.Units, write g, mg or m/s2, and deg/s or rad/s, as in m/s2,rad/s.");
        }

        return layout;
    }

    /// <summary>Fills in the units that are not stated, and refuses numbers that hold no gravity in their unit.</summary>
    public static TableLayout Settle(string name, TableLayout layout, UnitEvidence evidence, List<string> warnings)
    {
        var acceleration = evidence.Acceleration;
        var gravity = acceleration.Gravity ?? 1 / (layout.AccUnitG ?? 1);
        var shown = Array.Find([1, MetresPerS2, MilliG], acceleration.Fits);
        var fits = acceleration.Fits(layout.AccUnitG ?? shown) && (layout.AccUnitG ?? shown) > 0;
        var isAllMovement = shown == 0 && !acceleration.IsPlain && gravity < 3;
        if (isAllMovement || (layout.MayLackGravity && !(fits && acceleration.IsPlain)))
        {
            throw new BadInputException(GravityFree(name, gravity));
        }

        if (!fits)
        {
            // Another unit is advised only where it is sure to be right.
            var advised = acceleration.IsPlain || shown < layout.AccUnitG ? shown : 0;
            throw new BadInputException(Complaint(name, layout.AccUnitG, gravity, advised, evidence.HasFractions));
        }

        if (layout.AccUnitG is null && shown != 1)
        {
            warnings.Add($"Acceleration was read as {NameOf(shown)}, going by the size of gravity.");
        }

        var isRadians = layout.Gyro.Count > 0 && layout.GyroUnitDps is null && evidence.Rotation.SuggestsRadians;
        if (isRadians)
        {
            warnings.Add(ReadAsRadians);
        }

        return layout with { AccUnitG = layout.AccUnitG ?? shown, GyroUnitDps = layout.GyroUnitDps ?? (isRadians ? RadiansPerS : 1) };
    }

    private static string GravityFree(string name, double gravity) =>
        FormattableString.Invariant($"{name} holds acceleration with gravity already removed: it averages {gravity:G3}. ")
        + "Posture and orientation need gravity, so export the raw or total acceleration, not the linear, free or user acceleration.";

    private static string NameOf(double unitG) => unitG == 1 ? "g" : unitG == MilliG ? "mg" : "m/s2";

    private static string Complaint(string name, double? stated, double gravity, double shown, bool hasFractions)
    {
        var size = FormattableString.Invariant($"{gravity:G3}");
        if (shown > 0)
        {
            return $"{name} is said to be in {NameOf(stated!.Value)}, but gravity measures {size} in it, as it does in {NameOf(shown)}. "
                + $"Give ReadOptions.Units {NameOf(shown)}, or export the acceleration again if gravity was removed from it.";
        }

        return gravity * (stated ?? (hasFractions ? MetresPerS2 : 1)) < 0.6 && (stated is not null || gravity < 3)
            ? GravityFree(name, gravity)
            : $"{name} is not in g, mg or m/s2: its acceleration averages {size}, which is not gravity in any of them. It may hold "
                + "activity counts or uncalibrated sensor counts. Export raw acceleration in g.";
    }
}
