using Footfall.Devices.Binary;
using Footfall.Devices.Matlab;
using Footfall.Devices.Tables;

namespace Footfall.Devices.PlainMat;

/// <summary>A MAT-file of somebody's own making. Its arrays become the columns of a table, named as they are in the file.</summary>
internal static class PlainMatFile
{
    private const int FewestRows = 10;

    private static readonly string[] RateNames =
    [
        "fs", "sf", "sr", "hz", "rate", "ratehz", "fshz", "freq", "frequency", "samplerate", "sampleratehz", "samplingrate",
        "samplingratehz", "samplingfrequency", "samplefrequency", "samplingfreq", "samplefreq", "fsample", "srate",
    ];

    /// <param name="name">For messages.</param>
    /// <param name="variables">The file's, as the fields of a structure.</param>
    /// <param name="exports">The programs whose column names a MAT-file may have.</param>
    /// <param name="options">What the file leaves unsaid.</param>
    public static TableSource Open(string name, MatValue variables, IReadOnlyList<TableExport> exports, ReadOptions options)
    {
        // A lone structure is only a wrapper, and its name is no sensor's unless it names a site.
        while (variables.Fields is [var (wrapper, inner)] && inner.Fields.Count > 0 && SensorPlace.Of(wrapper) is null
            && AxisName.Parse($"{wrapper} x") is null or { Sensor.Length: > 0 } or { Quantity: not Quantity.Acceleration })
        {
            variables = inner;
        }

        var leaves = Leaves([], variables).ToList();
        var signals = leaves.Select(leaf => (leaf.Path, Matrix: Upright(leaf.Value))).Where(leaf => leaf.Matrix is not null).ToList();
        var sensors = (
            from alike in signals.GroupBy(signal => signal.Matrix!.Rows, signal => (Name: string.Join('_', signal.Path), signal.Matrix!))
            let table = Table(name, [.. alike], isAlone: signals.Count == 1)
            let described = new PlainTable(exports).Described(table)
            from label in described.Header?.Sensors ?? []
            select (Label: label, Table: table, described.Export, Header: described.Header!)).ToList();
        if (sensors.Count == 0)
        {
            throw new BadInputException(
                $"{name} holds no array named as acceleration, such as Acc with three columns. MATLAB's tables and timetables, as MATLAB "
                + "Mobile saves them, cannot be read: export one as CSV with writetimetable, and give that.");
        }

        // Sensors of one length are one table, which makes its own choice.
        var isOneTable = sensors.DistinctBy(sensor => sensor.Table).Count() == 1;
        var wanted = isOneTable ? null : Choice.Sensor(name, sensors.ConvertAll(sensor => (sensor.Label, sensor.Label)), options);
        var chosen = sensors.Find(sensor => wanted is null || sensor.Label == wanted);
        var export = chosen.Export with { Format = "plain-mat", FindRate = (_, _) => RateOf(leaves, chosen.Label) };
        var source = PlainTable.Open(chosen.Table, chosen.Header, export, options with { Sensor = wanted ?? options.Sensor });
        var isGyroscopeApart = !source.Info.HasGyro && signals.Exists(signal => signal.Matrix is { Columns: 3 } matrix
            && AxisName.Parse($"{string.Join('_', signal.Path)} x") is { Quantity: Quantity.Rotation } axis && axis.Sensor == chosen.Label
            && !chosen.Header.Axes.Contains(axis));
        return source with
        {
            Sensors = wanted is null ? source.Sensors : sensors.Select(sensor => sensor.Label).Leading(wanted),
            Warnings = isGyroscopeApart ? [.. source.Warnings, Damage.UnmatchedGyroscope] : source.Warnings,
        };
    }

    private static IEnumerable<(string[] Path, MatValue Value)> Leaves(string[] path, MatValue value) =>
        value.Matrix is not null
            ? [(path, value)]
            : value.Fields.Concat(value.Items.Select((item, i) => ($"no{i + 1}", item)))
                .SelectMany(field => Leaves([.. path, field.Item1], field.Item2));

    /// <summary>The array with its samples as rows; null if it is no signal.</summary>
    private static Matrix? Upright(MatValue value)
    {
        const int MostColumns = 7;
        var (rows, columns, numbers) = (value.Matrix!.Rows, value.Matrix.Columns, value.Numbers);
        if (rows >= FewestRows && columns <= MostColumns)
        {
            return value.Matrix;
        }

        void Fill(long first, double[][] slab)
        {
            for (var i = 0; i < slab[0].Length * rows; i++)
            {
                slab[i % rows][i / rows] = numbers[(int)((first * rows) + i)];
            }
        }

        return columns >= FewestRows && rows <= MostColumns && numbers.Count == rows * columns
            ? new(columns, rows, () => Matrix.InSlabs(columns, rows, Fill))
            : null;
    }

    private static NumberTable Table(string name, List<(string Name, Matrix Matrix)> arrays, bool isAlone)
    {
        string[] NamesOf((string Name, Matrix Matrix) array) => array.Matrix.Columns switch
        {
            1 => [array.Name],
            3 when !isAlone || AxisName.Parse($"{array.Name} x") is not null => [$"{array.Name} x", $"{array.Name} y", $"{array.Name} z"],
            _ => [.. Enumerable.Repeat("", (int)array.Matrix.Columns)],
        };

        return new(name, [.. arrays.SelectMany(NamesOf)], _ => SideBySide(arrays.ConvertAll(array => array.Matrix)));
    }

    private static IEnumerable<double[][]> SideBySide(List<Matrix> matrices)
    {
        var passes = matrices.ConvertAll(matrix => matrix.Slabs().GetEnumerator());
        try
        {
            while (passes.TrueForAll(pass => pass.MoveNext()))
            {
                yield return [.. passes.SelectMany(pass => pass.Current)];
            }
        }
        finally
        {
            passes.ForEach(pass => pass.Dispose());
        }
    }

    /// <summary>A number named as a rate, such as fs or Fs.Acc. Of several, those of this sensor and of acceleration count first.</summary>
    private static double? RateOf(List<(string[] Path, MatValue Value)> leaves, string sensor)
    {
        var rates = leaves.Where(leaf => leaf.Value.Number is not null)
            .Select(leaf => (leaf.Path, Words: Spelling.WordsOfName(string.Join(' ', leaf.Path)), Hz: leaf.Value.Number))
            .Where(leaf => leaf.Path.Any(part => RateNames.Contains(Spelling.Bare(part))) || leaf.Words.Contains("fs"));
        var best = rates.GroupBy(
                rate => (2 * rate.Words.Intersect(Spelling.Words(sensor)).Count())
                    + (rate.Words.Exists(word => word.StartsWith("acc", StringComparison.Ordinal)) ? 1 : 0),
                rate => rate.Hz)
            .MaxBy(alike => alike.Key);
        return best?.Distinct().ToList() is [var only] ? only : null;
    }
}
