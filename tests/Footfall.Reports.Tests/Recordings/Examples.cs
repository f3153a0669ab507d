using System.Net;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Recordings;
using Footfall.Reports.Recordings;
using Footfall.Signals;
using Footfall.Simulation;
using NodaTime;

namespace Footfall.Reports.Tests.Recordings;

/// <summary>Analyses of simulated recordings, and their pages.</summary>
internal static class Examples
{
    public static Script Corridor { get; } = new Script().Stand(3).Walk(50).Stand(3);

    public static Analysis Walk { get; } = Analyse(Site.Shank, Corridor, new() { Test = ClinicTest.Walk, Side = Side.Left });

    public static Analysis Analyse(Site site, Script script, AnalysisOptions options) => Analyzer.Analyze(
        new Simulator(site) { RateHz = 50 }.Record(script).Source, options with { Site = site, KeepExcerpts = true });

    /// <summary>Days in London with a walk, a turn, a stand and a sit every ten minutes from 07:00.</summary>
    public static Analysis Days(int count, LocalDate first)
    {
        var info = Walk.Info with { Start = first.AtMidnight() };
        var clock = new LocalClock(info, "Europe/London", null);
        var span = new Interval(0, clock.TimeOf(first.PlusDays(count).AtMidnight()));
        var totals = new OutcomeValues().Set(AmountOutcomes.Steps, 9000).Set(AmountOutcomes.Walking, 80).Set(WearOutcomes.Wear, 1440);
        var days = clock.DaysOf(span).Select(day => new Day(day.Date, day.Span, true, totals)).ToList();
        var startsS = days
            .SelectMany(day => Enumerable.Range(0, 96).Select(i => clock.TimeOf(day.Date!.Value.At(new(7, 0))) + 600 * i))
            .ToList();
        var walk = Walk.Bouts[0];
        return Walk with
        {
            Info = info,
            Options = new(),
            Test = null,
            Clock = clock,
            Span = span,
            Days = days,
            Bouts = [walk, .. startsS.Select((atS, i) => walk with { Number = i + 2, Bout = new(new(atS, atS + 50), []) })],
            Episodes =
            [
                .. startsS.SelectMany(atS => (Episode[])
                [
                    new(EventKind.Turning, new(atS + 5, atS + 7)),
                    new(EventKind.Standing, new(atS + 50, atS + 300)),
                    new(EventKind.Sedentary, new(atS + 300, atS + 600)),
                ])
            ],
        };
    }

    public static string Page(Analysis analysis, bool isSimulated = false)
    {
        using var text = new StringWriter();
        RecordingPage.Write(text, "P07", analysis, isSimulated);
        return WebUtility.HtmlDecode(text.ToString());
    }

    /// <summary>The markup of the section with this title, or null.</summary>
    public static string? Section(Analysis analysis, string title) =>
        Page(analysis).Split("<section").FirstOrDefault(section => section.Contains($"<h2>{title}</h2>", StringComparison.Ordinal));

    public static Signal3 Sine(double durationS, double rateHz, Func<double, double> amplitudeAt)
    {
        var values = Enumerable.Range(0, (int)(durationS * rateHz)).Select(i => i / rateHz)
            .Select(timeS => (float)(amplitudeAt(timeS) * Math.Sin(2 * Math.PI * timeS))).ToArray();
        return new(values, values, values, rateHz);
    }
}
