using System.Globalization;
using System.Numerics;
using Footfall.Devices;
using Footfall.Pipeline;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Simulation;

namespace Footfall.Studies.Tests.ClinicTests;

/// <summary>A recording of the corpus in memory, with its reference, so that it can be changed and spliced.</summary>
internal sealed record RealSignal(string Name, Signal3 AccG, Signal3? GyroDps, ILookup<string, Interval> Truth)
{
    public Interval Test => Truth["test"].Single();

    public static IEnumerable<RealSignal> All(string dataset, string pattern = "*") =>
        Directory.GetFiles(SharedData.Path($"corpus/{dataset}"), $"{pattern}.csv.gz").Order(StringComparer.Ordinal).Select(Read);

    /// <summary>One after the other, with a gyroscope only if all have one.</summary>
    public static RealSignal Spliced(IReadOnlyList<RealSignal> parts)
    {
        static Signal3 Join(List<Signal3> all) => new(
            [.. all.SelectMany(one => one.X.Values)], [.. all.SelectMany(one => one.Y.Values)], [.. all.SelectMany(one => one.Z.Values)],
            all[0].RateHz);

        var gyroDps = parts.All(part => part.GyroDps is not null) ? Join([.. parts.Select(part => part.GyroDps!)]) : null;
        var startsS = parts.Select((_, i) => parts.Take(i).Sum(part => part.AccG.Span.DurationS));
        var tests = parts.Zip(startsS, (part, startS) => new Interval(startS + part.Test.StartS, startS + part.Test.EndS));
        return new("spliced", Join([.. parts.Select(part => part.AccG)]), gyroDps, tests.ToLookup(_ => "test"));
    }

    public Analysis Analyze(AnalysisOptions options) => Analyzer.Analyze(new MemorySource(AccG, GyroDps), options);

    public RealSignal Cut(Interval span)
    {
        Signal3? Part(Signal3? signal) => signal?.Slice(span).Map(axis => axis with { StartS = 0 });
        return new(Name, Part(AccG)!, Part(GyroDps), Retimed(timeS => timeS - span.StartS));
    }

    public RealSignal Rotated(Quaternion turn)
    {
        Signal3? Turned(Signal3? signal) => signal is null ? null : new(
            signal.Select(now => Vector3.Transform(now, turn).X),
            signal.Select(now => Vector3.Transform(now, turn).Y),
            signal.Select(now => Vector3.Transform(now, turn).Z));
        return this with { AccG = Turned(AccG)!, GyroDps = Turned(GyroDps) };
    }

    /// <summary>Rates fall with the factor, and accelerations other than gravity with its square.</summary>
    public RealSignal Slowed(double factor)
    {
        Signal Stretched(Signal axis) => axis with { RateHz = axis.RateHz / factor };
        var accG = AccG.Map(axis => axis.Minus(axis.Minus(axis.Smooth(0.8)).Times(1 - 1 / (factor * factor))));
        return new(Name, accG.Map(Stretched), GyroDps?.Map(axis => Stretched(axis.Times(1 / factor))), Retimed(timeS => timeS * factor));
    }

    public RealSignal With(Chorea chorea, long seed)
    {
        var (accG, gyroDps, _) = (chorea with { PaceUnevenness = 0 }).AddTo(AccG, GyroDps, seed);
        return this with { AccG = accG, GyroDps = gyroDps };
    }

    private static RealSignal Read(string file)
    {
        var source = RecordingFile.Open(file);
        List<float>[] axes = [[], [], [], [], [], []];
        foreach (var block in source.Read(new()))
        {
            float[][] columns = [block.X, block.Y, block.Z, block.GyroX, block.GyroY, block.GyroZ];
            for (var i = 0; i < (block.HasGyro ? 6 : 3); i++)
            {
                axes[i].AddRange(columns[i].AsSpan(0, block.Count));
            }
        }

        Signal3 From(int first) => new([.. axes[first]], [.. axes[first + 1]], [.. axes[first + 2]], Math.Round(source.Info.RateHz));
        static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
        var truth = File.ReadLines(file.Replace(".csv.gz", ".ref.csv", StringComparison.Ordinal)).Skip(1).Select(line => line.Split(','))
            .ToLookup(row => row[0], row => new Interval(Number(row[1]), Number(row[2] is "" ? row[1] : row[2])));
        return new(Path.GetFileName(file), From(0), source.Info.HasGyro ? From(3) : null, truth);
    }

    private ILookup<string, Interval> Retimed(Func<double, double> move) => Truth
        .SelectMany(kind => kind.Select(span => (kind.Key, Span: new Interval(move(span.StartS), move(span.EndS)))))
        .ToLookup(row => row.Key, row => row.Span);
}
