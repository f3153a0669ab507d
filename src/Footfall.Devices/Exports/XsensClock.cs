using System.Numerics;
using Footfall.Devices.Tables;

namespace Footfall.Devices.Exports;

/// <summary>The time base of Xsens and Movella exports. Recent ones from wireless sensors state no rate and have no stamps.</summary>
internal static class XsensClock
{
    private const int RowsToJudge = 20_000;

    private static readonly double[] RatesHz = [10, 20, 25, 30, 40, 50, 60, 75, 80, 100, 120, 200, 400];

    /// <summary>SampleTimeFine counts microseconds in the DOT's apps, and tenths of a millisecond elsewhere.</summary>
    public static StampStyle? Ticks(Header header, double? rateHz)
    {
        if (header.IndexOf("sampletimefine") is not { } column)
        {
            return null;
        }

        var ticks = header.Rows.Select(row => WrittenNumber.Parse(row[column])).OfType<double>().ToList();
        var steps = ticks.Skip(1).Zip(ticks, (later, earlier) => later - earlier).Order().ToList();
        if (steps.Count == 0 || steps[steps.Count / 2] <= 0)
        {
            return null;
        }

        var step = steps[steps.Count / 2];
        var isMicroseconds = rateHz is null ? step > 1100 : step * rateHz > 100_000;
        return new(column, isMicroseconds ? 1_000 : 100_000);
    }

    /// <summary>
    /// The rate that the numbers themselves show: a sample's change of velocity is its acceleration times its duration,
    /// and its change of orientation is its angular velocity times that. Null unless that gives one of the maker's rates.
    /// </summary>
    public static double? RateOf(ITable table, Header header)
    {
        if (Ticks(header, null) is not null)
        {
            return null;
        }

        var estimates = FromVelocity(table, header) is { Count: > 0 } byVelocity ? byVelocity : FromOrientation(table, header);
        estimates.Sort();
        var medianHz = estimates.Count >= 50 ? estimates[estimates.Count / 2] : 0;
        return Array.Find(RatesHz, rateHz => Math.Abs(medianHz / rateHz - 1) < 0.025) is > 0 and var usualHz ? usualHz : null;
    }

    private static List<double> FromVelocity(ITable table, Header header) =>
    [
        .. Rows(table, header, "accx", "accy", "accz", "velincx", "velincy", "velincz")
            .Select(row => (double)new Vector3(row).Length() / new Vector3(row.AsSpan(3)).Length()).Where(double.IsFinite),
    ];

    private static List<double> FromOrientation(ITable table, Header header)
    {
        const float LeastRadiansPerS = 0.3f;
        string[] gyro = ["gyrx", "gyry", "gyrz"];
        (string[] Columns, Func<float[], Quaternion> Read)[] forms =
        [
            (["quatq0", "quatq1", "quatq2", "quatq3"], row => new(row[4], row[5], row[6], row[3])),
            (["mat11", "mat21", "mat31", "mat12", "mat22", "mat32", "mat13", "mat23", "mat33"], row =>
                Quaternion.CreateFromRotationMatrix(
                    new(row[3], row[4], row[5], 0, row[6], row[7], row[8], 0, row[9], row[10], row[11], 0, 0, 0, 0, 1))),
            (["roll", "pitch", "yaw"], row => About(Vector3.UnitZ, row[5]) * About(Vector3.UnitY, row[4]) * About(Vector3.UnitX, row[3])),
        ];
        var (columns, read) = forms.FirstOrDefault(form => header.IndexOf(form.Columns[0]) is not null, forms[0]);
        var rows = Rows(table, header, [.. gyro, .. columns]);
        var estimates = new List<double>();
        for (var i = 1; i < rows.Count; i++)
        {
            var turn = Quaternion.Conjugate(read(rows[i - 1])) * read(rows[i]);
            var (radians, radiansPerS) = (2 * new Vector3(turn.X, turn.Y, turn.Z).Length(), new Vector3(rows[i]).Length());
            if (radiansPerS > LeastRadiansPerS && radians > 0)
            {
                estimates.Add(radiansPerS / radians);
            }
        }

        return estimates;
    }

    private static Quaternion About(Vector3 axis, float degrees) => Quaternion.CreateFromAxisAngle(axis, float.DegreesToRadians(degrees));

    /// <summary>The first rows of some columns; none unless the table has them all.</summary>
    private static List<float[]> Rows(ITable table, Header header, params string[] names)
    {
        List<int> columns = [.. names.Select(name => header.IndexOf(name)).OfType<int>()];
        return columns.Count < names.Length
            ? []
            : [.. table.Rows(new(header.FirstLine, header.Names.Count, columns), new())
                .SelectMany(batch => Enumerable.Range(0, batch.Count).Select(row => Array.ConvertAll(batch.Values, column => column[row])))
                .Take(RowsToJudge)];
    }
}
