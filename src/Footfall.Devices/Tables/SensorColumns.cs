namespace Footfall.Devices.Tables;

/// <summary>Finds the columns of one sensor's motion, with the units that their names give.</summary>
internal static class SensorColumns
{
    /// <summary>For a table with one set of axes.</summary>
    public static TableLayout Of(ITable table, Header header) => Candidates(table, header, "")[0];

    /// <summary>A layout for each set of axes that the sensor has. Those named as gravity-free count only if there is no other.</summary>
    public static List<TableLayout> Candidates(ITable table, Header header, string sensor)
    {
        var sets = header.Triples(table.Name, Quantity.Acceleration, sensor);
        var isLinear = sets.Count == 0;
        sets = isLinear ? header.Triples(table.Name, Quantity.LinearAcceleration, sensor) : sets;
        if (sets.Count == 0)
        {
            throw new BadInputException($"{table.Name} has no columns of acceleration. Export the accelerometer's x, y and z too.");
        }

        var gravity = isLinear ? header.Triple(table.Name, Quantity.Gravity, sensor) : [];
        var gyro = header.Triples(table.Name, Quantity.Rotation, GyroscopeOf(header, sensor)).FirstOrDefault([]);
        return sets.ConvertAll(acc => new TableLayout(header.FirstLine, header.Names.Count, acc)
        {
            Gravity = gravity,
            Gyro = gyro,
            AccUnitG = header.Axes[acc[0]]!.Unit,
            GyroUnitDps = gyro.Count > 0 ? header.Axes[gyro[0]]!.Unit : null,
            MayLackGravity = isLinear && gravity.Count == 0,
        });
    }

    /// <summary>The names of the gyroscopes that go with no sensor of acceleration.</summary>
    public static List<string> StrayGyroscopes(Header header) =>
    [
        .. header.Axes.Where(axis => axis?.Quantity == Quantity.Rotation).Select(axis => axis!.Sensor).Distinct()
            .Except(header.Sensors.Select(sensor => GyroscopeOf(header, sensor))),
    ];

    /// <summary>A gyroscope's name may say less than its accelerometer's, as gyro_x beside acc_wide_x, if it fits only one.</summary>
    private static string GyroscopeOf(Header header, string sensor)
    {
        static bool IsPartOf(string part, string whole) => !Spelling.Words(part).Except(Spelling.Words(whole)).Any();

        var gyroscopes = header.Axes.Where(axis => axis?.Quantity == Quantity.Rotation).Select(axis => axis!.Sensor).Distinct().ToList();
        var fitting = gyroscopes.FindAll(gyroscope =>
            IsPartOf(gyroscope, sensor) && header.Sensors.Count(s => IsPartOf(gyroscope, s)) == 1);
        return !gyroscopes.Contains(sensor) && fitting is [var only] ? only : sensor;
    }
}
