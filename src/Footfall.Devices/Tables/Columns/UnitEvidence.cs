using System.Numerics;

namespace Footfall.Devices.Tables;

/// <summary>Judges units by windows of rows. Zeros say nothing, and stillness little about a gyroscope.</summary>
internal sealed class UnitEvidence(TableLayout layout)
{
    private const double WindowS = 2;

    private long rows;
    private long rowsWithoutGyro;

    public GravityEvidence Acceleration { get; } = new();

    public RotationEvidence Rotation { get; } = new(WindowS);

    public bool IsEnough => Acceleration.IsEnough && (layout.Gyro.Count == 0 || layout.GyroUnitDps is not null || Rotation.ShowsUnit);

    public bool LacksGyro => rowsWithoutGyro * 2 > rows;

    public bool HasFractions { get; private set; }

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

    private static Vector3 At(float[][] values, int place, int row) =>
        new(values[place][row], values[place + 1][row], values[place + 2][row]);

    private void AddWindow(float[][] values, int first, int end)
    {
        var (acc, gyro) = (default(Spread), default(Spread));
        for (var row = first; row < end; row++)
        {
            var sample = At(values, 0, row) + (layout.Gravity.Count > 0 ? At(values, layout.GravityPlace, row) : default);
            if (sample.LengthSquared() is > 0 and < float.MaxValue)
            {
                sample += new Vector3((float)(layout.AccZeroG / (layout.AccUnitG ?? 1)));
                acc.Add(sample);
                HasFractions |= sample != Vector3.Round(sample);
                var turn = layout.Gyro.Count > 0 ? At(values, 3, row) : default;
                if (float.IsFinite(turn.LengthSquared()))
                {
                    gyro.Add(turn);
                    Rotation.AddRow(turn);
                }
            }
        }

        (rows, rowsWithoutGyro) = (rows + acc.Count, rowsWithoutGyro + acc.Count - gyro.Count);
        if (acc.Count * 2 >= end - first)
        {
            Acceleration.Add(acc);
            Rotation.Add(acc, gyro);
        }
    }
}
