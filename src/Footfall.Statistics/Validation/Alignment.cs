using System.Numerics;
using Footfall.Devices;
using Footfall.Devices.References;
using Footfall.Recordings;
using Footfall.Statistics.Mathematics;

namespace Footfall.Statistics.Validation;

internal enum AlignedBy
{
    /// <summary>Both count from the recording's first sample.</summary>
    SameStart,
    Offset,
    Clocks,
    Gyroscope,
    Acceleration,

    /// <summary>Nothing ties the reference's times to the recording's, so only whole walks are compared.</summary>
    Nothing,
}

/// <summary>How a reference's times lie on its recording's.</summary>
/// <param name="By">What it rests on.</param>
/// <param name="OffsetS">Added to the reference's times to give the recording's.</param>
/// <param name="R">The correlation of the two signals at that offset.</param>
internal sealed record Alignment(AlignedBy By, double OffsetS = 0, double? R = null)
{
    /// <summary>Below this the devices were not moving together, as two on one strap do, and the offset deserves a look.</summary>
    public const double DoubtfulR = 0.7;

    private const double LeastR = 0.3;
    private const double RateHz = 100;
    private const double SearchedS = 3600;

    public static Alignment Of(Reference found, Reference reference, ValidateOptions options) => (options, reference) switch
    {
        ({ OffsetS: { } offsetS }, _) => new(AlignedBy.Offset, offsetS),
        ({ ReferenceSignalPath: { } theirs }, _) => OfSignals(
            RecordingFile.Open(
                options.SignalPath ?? throw new BadInputException("Give --signal, the analysed file, with --reference-signal."),
                options.SignalReading),
            RecordingFile.Open(theirs, new() { Site = options.SignalReading.Site }),
            reference),
        (_, { Origin: TimeOrigin.Walk }) => new(AlignedBy.Nothing),
        (_, { Origin: TimeOrigin.Recording }) => new(AlignedBy.SameStart),
        (_, { Start: not null }) when found.Start is { } start => new(AlignedBy.Clocks, 0 - reference.TimeAt(start)),
        _ => throw new BadInputException($"{reference.Name} runs on its own clock, and the recording has none. "
            + "Give --offset-s, the seconds from the recording's first sample to the start of the reference."),
    };

    private static Alignment OfSignals(ISampleSource ours, ISampleSource theirs, Reference reference)
    {
        // Where the clocks say that one device started long before the other, the search begins nearer the later one.
        var aheadS = ours.Info.Start is { } ourStart && theirs.Info.Start is { } theirStart
            ? (theirStart.InUtc() - ourStart.InUtc()).TotalSeconds
            : 0;
        var useGyro = ours.Info.HasGyro && theirs.Info.HasGyro;
        var ((ourValues, ourFromS), (theirValues, theirFromS)) = (Stretch(ours, useGyro, aheadS), Stretch(theirs, useGyro, -aheadS));
        if (CrossCorrelation.Best(ourValues, theirValues) is not (var lag, >= LeastR and var r))
        {
            throw new BadInputException($"{ours.Info.Name} and {theirs.Info.Name} show no common movement in their first hour. "
                + "Check that they are the same session and site, or give --offset-s.");
        }

        var signalStartS = reference is { Origin: TimeOrigin.OwnClock, Start: not null } && theirs.Info.Start is { } start
            ? reference.TimeAt(start)
            : 0;
        return new(useGyro ? AlignedBy.Gyroscope : AlignedBy.Acceleration, ourFromS + lag / RateHz - theirFromS - signalStartS, r);
    }

    /// <summary>A recording that ends before the other's clock begins has a wrong clock, and is searched from its start.</summary>
    private static (double[] Values, double FromS) Stretch(ISampleSource source, bool useGyro, double aheadS) =>
        aheadS - SearchedS / 4 is > 0 and var fromS && Magnitudes(source, useGyro, fromS) is [_, ..] later
            ? (later, fromS)
            : (Magnitudes(source, useGyro, 0), 0);

    /// <summary>The size of the three axes together, which does not depend on how a device was turned, on an even grid.</summary>
    private static double[] Magnitudes(ISampleSource source, bool useGyro, double fromS)
    {
        var values = new List<double>();
        var (lastS, last) = (double.NegativeInfinity, 0f);
        foreach (var block in source.Read(new()))
        {
            var (x, y, z) = useGyro ? (block.GyroX, block.GyroY, block.GyroZ) : (block.X, block.Y, block.Z);
            for (var i = 0; i < block.Count; i++)
            {
                var (timeS, size) = (block.TimeS[i], new Vector3(x[i], y[i], z[i]).Length());
                for (var dueS = fromS + values.Count / RateHz; dueS <= timeS; dueS = fromS + values.Count / RateHz)
                {
                    if (dueS >= fromS + SearchedS)
                    {
                        return [.. values];
                    }

                    values.Add(size + (last - size) * (timeS - dueS) / (timeS - lastS));
                }

                (lastS, last) = (timeS, size);
            }
        }

        return [.. values];
    }
}
