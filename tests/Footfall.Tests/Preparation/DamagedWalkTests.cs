using System.Globalization;
using System.IO.Compression;
using System.Numerics;
using CsCheck;

namespace Footfall.Tests.Preparation;

/// <summary>
/// A real walk is damaged in an ordinary way. Each headline outcome must stay near the clean one, or be doubted or empty.
/// </summary>
public class DamagedWalkTests
{
    private const double WalkS = 60;

    private static readonly (string Name, Func<double, double> Tolerance)[] Headlines =
    [
        ("steps", clean => 0.08 * clean),
        ("cadence_spm", clean => 0.03 * clean),
        ("stride_time_s", clean => 0.03 * clean),
        ("stride_time_cv_pct", clean => Math.Max(1, 0.3 * clean)),
        ("stance_pct", _ => 2),
        ("speed_mps", clean => 0.08 * clean),
        ("turns", _ => 1),
    ];

    private static readonly Dictionary<string, Func<List<SensorSample>, Random, IEnumerable<SensorSample>>> Damages = new()
    {
        ["lost packets"] = (walk, random) => Without(walk, random, lengthS: 0.01 + 0.45 * random.NextDouble(), times: random.Next(1, 30)),
        ["lost samples"] = (walk, random) => Without(walk, random, lengthS: 0.01 * random.Next(1, 4), times: random.Next(50, 900)),
        ["gaps"] = (walk, random) => Without(walk, random, lengthS: 0.5 + 5 * random.NextDouble(), times: random.Next(1, 4)),
        ["frozen"] = (walk, random) => During(walk, random, (sample, first) => new(sample.TimeS, first.AccG, first.GyroDps)),
        ["zeros"] = (walk, random) => During(walk, random, (sample, _) => new(sample.TimeS, default, sample.GyroDps * 0)),
        ["stuck axis"] = (walk, random) =>
            During(walk, random, (sample, first) => new(sample.TimeS, sample.AccG with { X = first.AccG.X }, sample.GyroDps)),
        ["gyroscope dies"] = (walk, random) => During(walk, random, (sample, _) => new(sample.TimeS, sample.AccG, sample.GyroDps * 0)),
        ["gyroscope's unit"] = (walk, random) => Scaled(walk, 1, random.GetItems([1 / 57.3f, 16.4f, 57.3f, 131, 1000], 1)[0]),
        ["miscalibrated"] = (walk, random) => Scaled(walk, 0.95f + 0.1f * random.NextSingle(), 1),
    };

    public static TheoryData<string, Site> Walks => new()
    {
        { "hugadb-walk/s01-walk00-thigh-right", Site.Thigh },
        { "moving-reality-stroke/pp02-walk2-shank-left", Site.Shank },
        { "moving-reality-trunk/pp10-walk2-lower-back", Site.LowerBack },
    };

    [Theory]
    [MemberData(nameof(Walks))]
    public void A_damaged_walk_gives_no_wrong_number_unmarked(string name, Site site)
    {
        var walk = Read(name);
        var rateHz = (walk.Count - 1) / (walk[^1].TimeS - walk[0].TimeS);
        AnalysisResult Analyze(IEnumerable<SensorSample> samples) =>
            Recording.FromStream(rateHz, [.. samples]).Analyze(new() { Site = site, HeightM = 1.75 });
        var clean = Analyze(walk);
        var (faults, sound) = (new List<string>(), 0);

        Assert.Equal(Usability.Usable, clean.Verdict.Usability);
        Assert.All(Headlines, headline => Assert.Null(clean.Outcomes.WhyDoubted(headline.Name)));
        Gen.Int.ForAll(runs: 12, assert: seed =>
        {
            foreach (var (damage, apply) in Damages)
            {
                var result = Analyze(apply(walk, new Random(seed)));
                foreach (var (outcome, tolerance) in result.Verdict.Usability == Usability.Usable ? Headlines : [])
                {
                    if (result.Outcomes[outcome] is { } value
                        && clean.Outcomes[outcome] is { } truth && result.Outcomes.WhyDoubted(outcome) is null)
                    {
                        sound++;
                        faults.AddRange(Math.Abs(value - truth) > tolerance(truth)
                            ? [$"{damage}, seed {seed}: {outcome} {value:0.00} for {truth:0.00}"]
                            : []);
                    }
                }
            }
        });

        Assert.True(faults is [], string.Join('\n', faults));

        // Doubting everything would pass too, so most damage must leave some numbers standing.
        Assert.True(sound > 2 * 12 * Damages.Count, $"Only {sound} numbers were left undoubted.");
    }

    private static IEnumerable<SensorSample> Without(List<SensorSample> walk, Random random, double lengthS, int times)
    {
        var lost = new Footfall.Signals.Intervals(Enumerable.Range(0, times).Select(_ => Somewhere(walk, random, lengthS)));
        return walk.Where(sample => !lost.Contains(sample.TimeS));
    }

    private static IEnumerable<SensorSample> During(
        List<SensorSample> walk, Random random, Func<SensorSample, SensorSample, SensorSample> change)
    {
        var span = Somewhere(walk, random, lengthS: 0.2 * Math.Pow(150, random.NextDouble()));
        var first = walk.Find(sample => sample.TimeS >= span.StartS);
        return walk.Select(sample => span.Contains(sample.TimeS) ? change(sample, first) : sample);
    }

    private static IEnumerable<SensorSample> Scaled(List<SensorSample> walk, float accFactor, float gyroFactor) =>
        walk.Select(sample => new SensorSample(sample.TimeS, sample.AccG * accFactor, sample.GyroDps * gyroFactor));

    private static Interval Somewhere(List<SensorSample> walk, Random random, double lengthS)
    {
        var startS = double.Lerp(walk[0].TimeS + 1, walk[^1].TimeS - lengthS - 1, random.NextDouble());
        return new(startS, startS + lengthS);
    }

    /// <summary>The last minute, in which a treadmill has reached its speed.</summary>
    private static List<SensorSample> Read(string name)
    {
        using var file = File.OpenRead(SharedData.Path($"corpus/{name}.csv.gz"));
        using var text = new StreamReader(new GZipStream(file, CompressionMode.Decompress));
        var rows = text.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1)
            .Select(line => Array.ConvertAll(line.Split(','), cell => float.Parse(cell, CultureInfo.InvariantCulture))).ToList();
        return
        [
            .. rows.Where(row => row[0] > rows[^1][0] - WalkS)
                .Select(row => new SensorSample(row[0], new(row.AsSpan(1)), row.Length > 4 ? new Vector3(row.AsSpan(4)) : null))
        ];
    }
}
