using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Reports.Recordings;
using Footfall.Reports.Shell;
using Footfall.Simulation;
using static Footfall.Reports.Tests.Recordings.Examples;

namespace Footfall.Reports.Tests.Recordings;

public class RecordingPageTests
{
    [Fact]
    public void The_verdict_and_its_reasons_come_before_any_outcome()
    {
        var verdict = new Verdict(Usability.Doubtful, ["It has a gap."]);
        var page = Page(Walk with { Verdict = verdict, Warnings = ["It has a gap.", "The rate is low."] });
        var opening = page[..page.IndexOf("<section", StringComparison.Ordinal)];

        Assert.Matches("Check this recording before you use it.*It has a gap.*Keep in mind.*The rate is low", opening);
        Assert.Equal(2, opening.Split("It has a gap.").Length);
    }

    [Fact]
    public void An_unusable_recording_has_no_main_outcomes_but_keeps_its_signal()
    {
        var still = Analyse(Site.Shank, new Script().Stand(20), new() { Test = ClinicTest.Walk });

        Assert.Contains("This recording cannot be used", Page(still));
        Assert.Null(Section(still, "Main outcomes"));
        Assert.Null(Section(still, "Walking"));
        Assert.NotNull(Section(still, "Signal"));
    }

    [Fact]
    public void A_variability_stands_with_its_unit_definition_and_number_of_strides()
    {
        var (outcome, values) = (GaitOutcomes.StrideTimeCv, Walk.Outcomes);
        var card = Section(Walk, "Main outcomes")!.Split("class=\"card\"").Single(part => part.Contains($"<h3>{outcome.Label}</h3>"));

        Assert.Contains($">{Numbers.Text(values[outcome])} <span>%</span>", card);
        Assert.Contains($"{outcome.Definition} From {values[GaitOutcomes.Strides]} strides.", card);
    }

    [Fact]
    public void A_missing_main_outcome_is_named_with_its_reason() => Assert.Matches(
        "Speed[^<]*</span> no value, because no height was given",
        Section(Analyse(Site.Sternum, Corridor, new() { Method = "dalton2013" }), "Main outcomes"));

    [Fact]
    public void Every_outcome_of_the_recording_is_on_the_page_and_experimental_ones_are_marked()
    {
        var values = new OutcomeValues().SetAll(Walk.Outcomes).Set(ActivityOutcomes.Freezing, 2.5);
        var all = Section(Walk with { Outcomes = values }, "All outcomes")!;

        Assert.All(Catalogue.At(Levels.Recording).Where(o => values[o] is not null), o => Assert.Contains($"<code>{o.Name}</code>", all));
        Assert.Contains(">experimental</span></span> <span><b>2.50</b> min", all);
    }

    [Fact]
    public void An_experimental_kind_of_event_is_marked_in_figures() => Assert.Contains(
        "Freezing (experimental): 4 s",
        Section(Walk with { Options = new(), Episodes = [new(EventKind.Freezing, new(10, 14))] }, "Timeline"));

    [Fact]
    public void No_site_or_test_has_an_experimental_headline()
    {
        ClinicTest?[] tests = [null, .. Enum.GetValues<ClinicTest>()];
        var headlines = Sites.All.SelectMany(site => tests.SelectMany(test => Headlines.For(site, test, _ => true))).ToList();

        Assert.NotEmpty(headlines);
        Assert.All(headlines, outcome => Assert.Null(outcome.Experimental));
    }

    [Fact]
    public void Every_step_of_the_preparation_is_shown() =>
        Assert.All(Walk.Preparation.Steps, step => Assert.Contains(step.Text, Section(Walk, "Preparation")));

    [Fact]
    public void The_methods_name_the_version_the_paper_and_each_changed_setting()
    {
        var changes = new Dictionary<string, string> { ["lozano2024.strides.max_share_from_median"] = "0.3" };
        var analysis = Analyse(Site.Shank, Corridor, new() { Method = "lozano2024", Settings = changes });
        var methods = Section(analysis, "Methods");

        Assert.Contains($"Footfall {Results.Layout.Tool.Version} [1], using its implementation (lozano2024)", methods);
        Assert.Contains($"[2] {analysis.Method.Citation}", methods);
        Assert.Contains("more than 30 % from", methods);
        Assert.Contains("apart from lozano2024.strides.max_share_from_median = 0.3.", methods);
    }

    [Fact]
    public void Published_groups_appear_only_for_the_site_method_and_setting_of_their_paper()
    {
        var matching = Analyse(Site.Sternum, Corridor, new() { Method = "dalton2013", Test = ClinicTest.Walk, HeightM = 1.75 });
        var changed = new Dictionary<string, string> { ["dalton2013.pendulum.k"] = "1" };
        Analysis[] others =
        [
            matching with { Placement = new(Site.LowerBack) },
            matching with { Method = Walk.Method },
            matching with { Options = new() },
            matching with { Options = matching.Options with { Settings = changed } },
        ];

        Assert.Matches("(?s)no diagnosis.*Speed.*1.44 ± 0.15.*1.30 ± 0.21.*0.96 ± 0.29", Section(matching, "Published groups"));
        Assert.All(others, other => Assert.Null(Section(other, "Published groups")));
    }

    [Fact]
    public void Phases_are_drawn_with_their_durations()
    {
        var test = new ClinicTests.TestResult(new(2, 7), OutcomeValues.None)
        {
            Phases = [("standing up", new(2, 3.5)), ("walking out", new(3.5, 7))],
        };
        var phases = Section(Walk with { Options = new() { Test = ClinicTest.TimedUpAndGo }, Test = test }, "Phases");

        Assert.Matches("(?s)Standing up: 1.50 s.*Walking out: 3.50 s", phases);
    }

    [Fact]
    public void Only_simulated_data_are_called_simulated()
    {
        Assert.Contains("These data are simulated", Page(Walk, isSimulated: true));
        Assert.DoesNotContain("These data are simulated", Page(Walk));
    }

    [Theory]
    [InlineData(7, 1)]
    [InlineData(70, 2)]
    [InlineData(366, 3)]
    public void A_long_recording_gives_a_small_page(int days, int maxMegabytes) =>
        Assert.InRange(Encoding.UTF8.GetByteCount(Page(Days(days, new(2025, 1, 6)))), 100_000, maxMegabytes * 1_000_000);

    [Fact]
    public void A_signal_at_a_very_high_rate_is_thinned_to_keep_the_page_small()
    {
        var page = Page(Walk with { Excerpts = [new(Sine(1200, 1000, _ => 1), null, false)] });

        Assert.InRange(Encoding.UTF8.GetByteCount(page), 2_000_000, 3_000_000);
        Assert.Contains("reduced rate", page);
    }

    [Theory]
    [InlineData(3, 30, 23)]
    [InlineData(10, 26, 25)]
    public void On_a_day_when_the_clocks_change_events_stand_at_the_wall_clocks_hour(int month, int dayOfMonth, int hours)
    {
        var analysis = Days(1, new(2025, month, dayOfMonth));
        var day = analysis.Days[0];

        Assert.Equal(hours * 3600, day.Span.DurationS);
        Assert.Equal(7, Dates.HourAt(analysis.Clock, day, analysis.Bouts[1].Bout.Span.StartS), 9);
        Assert.Equal(24, Dates.HourAt(analysis.Clock, day, day.Span.EndS));
    }

    [Fact]
    public void The_average_stride_has_the_mean_and_spread_of_its_strides()
    {
        // Amplitudes of 1, 2 and 3 have a mean of 2 and an SD of 1.
        var signal = Sine(4, 200, timeS => 1 + Math.Floor(timeS));
        var (mean, sd) = GaitCycle.Average([new(signal, new(0, 1)), new(signal, new(1, 2)), new(signal, new(2, 3))], acc => acc.X);

        Assert.All(Enumerable.Range(0, GaitCycle.Places), i =>
        {
            Assert.Equal(2 * Math.Sin(2 * Math.PI * i / 100), mean[i], 1e-3);
            Assert.Equal(Math.Abs(Math.Sin(2 * Math.PI * i / 100)), sd[i], 1e-3);
        });
    }

    [Fact]
    public void The_page_is_the_same_where_decimals_are_commas()
    {
        var (usual, before, commas) = (Page(Walk), CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;
        try
        {
            Assert.Equal(usual, Page(Walk));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_clinic_tests_cards_speak_of_neither_stairs_nor_doubling()
    {
        var steps = new OutcomeValues().Set(AmountOutcomes.Steps, 90);

        Assert.DoesNotMatch("stairs|doubled", Section(Walk with { Outcomes = steps }, "Main outcomes"));
        Assert.Contains("Steps of both feet in the test.", Section(Walk with { Outcomes = steps }, "Main outcomes"));
    }

    [Fact]
    public void A_doubt_stands_beside_its_number_with_its_reason_and_beside_no_other()
    {
        var values = new OutcomeValues().SetAll(Walk.Outcomes).Doubt(GaitOutcomes.StrideTimeCv, "it rests on 5 strides");
        var page = Page(Walk with { Outcomes = values });
        var doubted = Regex.Matches(page, "<div class=\"(card|outcome)\">.*?</div>", RegexOptions.Singleline)
            .Select(match => match.Value)
            .Where(part => part.Contains("doubted"));

        Assert.Contains("can be used, but for its doubted outcomes", page);
        Assert.Equal(2, doubted.Count());
        Assert.All(doubted, part => Assert.Matches("(?s)Stride time variability.*doubted.*because it rests on 5 strides", part));
    }
}
