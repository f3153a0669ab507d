using System.Globalization;
using Footfall.Methods;
using Footfall.Pipeline;
using Footfall.Simulation;
using Footfall.Summaries;
using Footfall.Tests.Pipeline;

namespace Footfall.Tests.Methods;

public class SettingsTests
{
    [Fact]
    public void Every_setting_can_be_changed_and_is_recorded_as_changed()
    {
        foreach (var method in MethodCatalogue.All)
        {
            var changes = Settings.For(method, new Dictionary<string, string>()).Used(isClinicTest: true)
                .Where(setting => setting.Value is bool or double and not 0.0)
                .ToDictionary(
                    setting => setting.Name, setting => setting.Value is bool flag ? (object)!flag : 0.999 * (double)setting.Value);

            var used = Settings.For(method, changes.ToDictionary(c => c.Key, c => Convert.ToString(c.Value, CultureInfo.InvariantCulture)!))
                .Used(true);

            Assert.Contains(changes.Keys, name => name.StartsWith(method.Name, StringComparison.Ordinal));
            Assert.Equal(changes, used.Where(setting => changes.ContainsKey(setting.Name)).ToDictionary(s => s.Name, s => s.Value));
        }
    }

    [Fact]
    public void A_preset_chooses_the_valid_day_rule_and_single_values_change_it_further()
    {
        var changes = new Dictionary<string, string> { ["valid_days.preset"] = "Keren2021", ["valid_days.min_days"] = "5" };

        Assert.Equal(ValidDayRule.Keren2021 with { MinDays = 5 }, Settings.For(new PeakMethod(), changes).ValidDays);
    }

    [Theory]
    [InlineData("22", "7", "must be less than valid_days.to_hour")]
    [InlineData("9", "17", "No day can have 12 hours of wear between 9 and 17")]
    public void A_valid_day_that_no_day_can_meet_is_refused(string fromHour, string toHour, string remedy)
    {
        var changes = new Dictionary<string, string> { ["valid_days.from_hour"] = fromHour, ["valid_days.to_hour"] = toHour };

        Assert.Contains(remedy, Assert.Throws<BadInputException>(() => Settings.For(new PeakMethod(), changes)).Message);
    }

    [Fact]
    public void The_verdicts_limits_are_settings()
    {
        var source = new Simulator(Site.Shank).Stream(new Script().Stand(5).Walk(20).Stand(5));
        var strict = new Dictionary<string, string> { ["verdict.min_worn_s"] = "60" };

        Assert.Equal(Usability.Usable, Analyzer.Analyze(source, new() { Site = Site.Shank }).Verdict.Usability);
        Assert.Equal(Usability.Unusable, Analyzer.Analyze(source, new() { Site = Site.Shank, Settings = strict }).Verdict.Usability);
    }

    [Fact]
    public void Retired_settings_get_one_warning_for_each_reason()
    {
        var retired = new RetiredSettings(new Dictionary<string, string> { ["a.x"] = "a is gone", ["a.y"] = "a is gone" });

        Assert.StartsWith("Ignored, since a is gone: a.x, a.y.", Assert.Single(retired.WarningsFor(["a.y", "b.z", "a.x"])));
    }

    [Theory]
    [InlineData("preparation.max_briged_s", "1", "Did you mean \"preparation.max_bridged_s\"")]
    [InlineData("preparation.max_bridged_s", "soon", "a number from")]
    [InlineData("preparation.max_bridged_s", "-1", "a number from 0")]
    [InlineData("preparation.non_wear.enabled", "2", "true or false")]
    [InlineData("valid_days.to_hour", "20.5", "whole number from 1 to 24")]
    [InlineData("default.bouts.stepping.min_probability", "40", "a number from 0 to 1")]
    [InlineData("default.postures.lying_deg", "400", "to 180")]
    [InlineData("verdict.max_lost_share", "20", "a number from 0 to 1")]
    [InlineData("lozano2024.walking.low_hz", "20", "must be less than lozano2024.walking.high_hz")]
    [InlineData("keren2021.walking.max_lag_s", "0.2", "must be less than keren2021.walking.max_lag_s")]
    [InlineData("valid_days.min_wear_h", "30", "No day can have 30 hours")]
    [InlineData("valid_days.preset", "mine", "mobilise-d")]
    public void A_wrong_name_or_value_is_refused_with_the_remedy(string name, string value, string remedy) =>
        Assert.Contains(
            remedy, Assert.Throws<BadInputException>(() => Settings.Check(new Dictionary<string, string> { [name] = value })).Message);
}
