using Footfall.Reports.Shell;
using Footfall.Statistics.Mathematics;

namespace Footfall.Reports.Charts;

/// <summary>One person's value at each time; null where there is none.</summary>
internal sealed record PersonCourse(string Name, IReadOnlyList<double?> Values)
{
    /// <summary>For each time, whether the value is drawn hollow.</summary>
    public IReadOnlyList<bool>? IsDoubted { get; init; }
}

/// <summary>The people of one arm or cohort. An empty name gets no entry in the legend.</summary>
internal sealed record ArmCourse(string Name, Ink Ink, IReadOnlyList<PersonCourse> People);

/// <summary>People and arms across visits or conditions.</summary>
internal static class OverTime
{
    /// <summary>Shared among the arms. A mean always counts everyone.</summary>
    public const int MaxLines = 60;

    private const int HeightPx = 210;
    private const int LettersOnAnAxis = 48;
    private const int MaxTicks = 8;

    /// <summary>A thin line for each person, and a thick one for each arm's mean, with its 95 % interval.</summary>
    public static Chart Of(string title, string unit, IReadOnlyList<string> times, IReadOnlyList<ArmCourse> arms)
    {
        var shown = arms.Select(arm => Thinning.Evenly(arm.People, Math.Max(2, MaxLines / arms.Count))).ToList();
        var values = shown.SelectMany(people => people).SelectMany(person => person.Values).OfType<double>();
        var chart = Frame(title, unit, times, arms, values);
        foreach (var (index, arm) in arms.Index())
        {
            var (sound, doubted) = (new List<Point>(), new List<Point>());
            foreach (var person in shown[index])
            {
                var line = new List<Point>();
                foreach (var (time, value) in person.Values.Index().Where(entry => entry.Item is not null))
                {
                    line.Add(new(time + Offset(index, arms.Count), value!.Value, $"{person.Name}, {times[time]}: {Numbers.Text(value)}"));
                    (person.IsDoubted?[time] == true ? doubted : sound).Add(line[^1]);
                }

                chart.Line(line, arm.Ink.Thin.Muted);
            }

            chart.Dots(sound, arm.Ink.Muted, 2.2).Dots(doubted, arm.Ink.Hollow, 2.8);
        }

        AddMeans(chart, times, arms);
        var hasDoubts = shown.SelectMany(people => people).Any(person => person.IsDoubted?.Contains(true) == true);
        return hasDoubts ? chart.Key("Doubted", Ink.Grey.Hollow) : chart;
    }

    /// <summary>The arms' means alone, about a line at 0, as suits changes from a baseline.</summary>
    public static Chart OfMeans(string title, string unit, IReadOnlyList<string> times, IReadOnlyList<ArmCourse> arms)
    {
        var chart = Frame(title, unit, times, arms, [0]).Rule(0, Ink.Text.Dashed);
        AddMeans(chart, times, arms);
        return chart;
    }

    private static Chart Frame(
        string title, string unit, IReadOnlyList<string> times, IReadOnlyList<ArmCourse> arms, IEnumerable<double> values)
    {
        var every = (times.Count + MaxTicks - 1) / MaxTicks;
        var letters = Math.Max(4, LettersOnAnAxis * every / times.Count);
        var across = Axis.Of("", [.. times.Select(name => Phrases.Shortened(name, letters))]);
        var reach = arms.SelectMany(arm => Means(arm, times.Count)).SelectMany(mean => new[] { mean.Low, mean.High });
        var height = Axis.Around(unit, values.Concat(reach));
        return new(title, across with { Ticks = [.. across.Ticks.Where((_, i) => i % every == 0)] }, height, HeightPx);
    }

    private static void AddMeans(Chart chart, IReadOnlyList<string> times, IReadOnlyList<ArmCourse> arms)
    {
        foreach (var (index, arm) in arms.Index())
        {
            var points = new List<Point>();
            foreach (var (time, n, mean, low, high) in Means(arm, times.Count))
            {
                var x = time + Offset(index, arms.Count);
                points.Add(new(x, mean, $"{arm.Name} {times[time]}: mean {Numbers.Text(mean)}, n = {n}".TrimStart()));
                chart.Segment(x, low, x, high, arm.Ink);
            }

            chart.Line(points, arm.Ink.Thick).Dots(points, arm.Ink, 4.5);
            if (arm.Name != "")
            {
                chart.Key($"{arm.Name} (n = {arm.People.Count(person => person.Values.Any(value => value is not null))})", arm.Ink);
            }
        }
    }

    /// <summary>The interval of two values would dwarf the figure, so it takes three.</summary>
    private static IEnumerable<(int Time, int N, double Mean, double Low, double High)> Means(ArmCourse arm, int times) =>
        from time in Enumerable.Range(0, times)
        let sample = new Sample(arm.People.Select(person => person.Values[time]).OfType<double>())
        where sample.N > 0
        let margin = sample.N < 3 ? 0 : Tails.CriticalT(sample.N - 1) * sample.Sd / Math.Sqrt(sample.N)
        select (time, sample.N, sample.Mean, sample.Mean - margin, sample.Mean + margin);

    /// <summary>The arms stand a little apart, so that their intervals do not hide each other.</summary>
    private static double Offset(int arm, int arms) => Math.Min(0.1, 0.5 / arms) * (arm - (arms - 1) / 2.0);
}
