using System.Numerics;

namespace Footfall.Devices.Tables;

/// <summary>What two-second windows of numbers say about their units. Zeros say nothing, and stillness little about a gyroscope.</summary>
internal sealed class UnitEvidence(TableLayout layout)
{
    private const double WindowS = 2;
    private const int EnoughWindows = 30;
    private const int MostWindows = 4096;

    /// <summary>2000 deg/s, the range of a gyroscope, in rad/s.</summary>
    private const float MaxRadians = 35;

    private readonly List<double> gravities = [];
    private readonly List<double> shakes = [];
    private readonly List<double> stillGravities = [];
    private readonly List<double> movingTurns = [];
    private readonly List<double> quietTurns = [];
    private readonly List<double> sampleLengths = [];
    private Vector3 sumOfMeans;
    private long rows;
    private long rowsWithoutGyro;
    private int fastRows;

    public bool IsEnough => gravities.Count >= EnoughWindows
        && (layout.Gyro.Count == 0 || layout.GyroUnitDps is not null || IsTooFastForRadians || movingTurns.Count >= EnoughWindows);

    public bool LacksGyro => rowsWithoutGyro * 2 > rows;

    public bool HasFractions { get; private set; }

    /// <summary>The length of the mean acceleration, in which movement cancels and gravity stays. Null when all rows are zeros.</summary>
    public double? Gravity => Median(stillGravities.Count >= 3 ? stillGravities : gravities);

    /// <summary>
    /// The sensor never rested, so swinging may have stretched or shrunk the mean; yet the mean stands out from the movement.
    /// </summary>
    public bool IsGravityRough => stillGravities.Count < 3 && Median(shakes) < 3;

    /// <summary>
    /// A body that shakes by 1 g turns at 40 to 550 deg/s, which is under 10 rad/s. At rest, noise may take the place of both,
    /// so the bound is more cautious.
    /// </summary>
    public bool SuggestsRadians => !IsTooFastForRadians && (movingTurns.Count >= 3 ? Median(movingTurns) < 15 : Median(quietTurns) < 9);

    private bool IsTooFastForRadians => fastRows >= 5;

    /// <summary>
    /// Whether this is unbroken, vigorous movement in a unit. An arm that waves through half a turn cancels most of gravity in
    /// the mean, but single samples still measure about 1 g, and a part of gravity lasts from window to window.
    /// </summary>
    public bool IsVigorousIn(double unitG)
    {
        const double LeastLastingG = 0.18;
        var lasting = Math.Min(Gravity ?? 0, sumOfMeans.Length() / Math.Max(1, gravities.Count));
        return stillGravities.Count < 3 && Median(sampleLengths) * unitG is > 0.8 and < 1.7 && lasting * unitG > LeastLastingG;
    }

    public void Add(TimedRows timed, double rateHz)
    {
        var length = (int)Math.Ceiling(WindowS * rateHz);
        var windows = Math.Max(1, timed.TimesS.Length / length);
        for (var window = 0; window < windows; window++)
        {
            var first = timed.First + (window * length);
            AddWindow(timed.Rows.Values, first, Math.Min(first + length, timed.First + timed.TimesS.Length));
        }
    }

    private static double? Median(List<double> values)
    {
        values.Sort();
        return values.Count == 0 ? null : values[values.Count / 2];
    }

    private static Vector3 At(float[][] values, int place, int row) =>
        new(values[place][row], values[place + 1][row], values[place + 2][row]);

    private static void Keep(List<double> values, double value)
    {
        if (values.Count < MostWindows)
        {
            values.Add(value);
        }
    }

    private void AddWindow(float[][] values, int first, int end)
    {
        var (acc, gyro) = (default(Spread), default(Spread));
        var sumOfLengths = 0.0;
        for (var row = first; row < end; row++)
        {
            var sample = At(values, 0, row) + (layout.Gravity.Count > 0 ? At(values, layout.GravityPlace, row) : default);
            if (sample.LengthSquared() is > 0 and < float.MaxValue)
            {
                sample += new Vector3((float)(layout.AccZeroG / (layout.AccUnitG ?? 1)));
                acc.Add(sample);
                sumOfLengths += sample.Length();
                HasFractions |= sample != Vector3.Round(sample);
                var turn = layout.Gyro.Count > 0 ? At(values, 3, row) : default;
                if (float.IsFinite(turn.LengthSquared()))
                {
                    gyro.Add(turn);
                    fastRows += turn.Length() > MaxRadians ? 1 : 0;
                }
            }
        }

        (rows, rowsWithoutGyro) = (rows + acc.Count, rowsWithoutGyro + acc.Count - gyro.Count);
        if (acc.Count * 2 < end - first)
        {
            return;
        }

        var shake = acc.Deviation / acc.MeanLength;
        sumOfMeans += gravities.Count < MostWindows ? acc.Mean : default;
        Keep(gravities, acc.MeanLength);
        Keep(sampleLengths, sumOfLengths / acc.Count);
        Keep(shakes, shake);
        if (shake < 0.05)
        {
            Keep(stillGravities, acc.MeanLength);
        }

        if (shake > 0 && gyro.Deviation > 0)
        {
            Keep(shake > 0.1 ? movingTurns : quietTurns, gyro.Deviation / shake);
        }
    }

    /// <summary>Sums about the first value, so that a constant has no deviation at all.</summary>
    private struct Spread
    {
        private Vector3 origin;
        private Vector3 sum;
        private double squares;

        public int Count { get; private set; }

        public readonly Vector3 Mean => origin + (sum / Count);

        public readonly double MeanLength => Mean.Length();

        public readonly double Deviation => Math.Sqrt(Math.Max(0, (squares / Count) - (sum / Count).LengthSquared()));

        public void Add(Vector3 value)
        {
            origin = Count++ == 0 ? value : origin;
            sum += value - origin;
            squares += (value - origin).LengthSquared();
        }
    }
}
