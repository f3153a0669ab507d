using System.Globalization;
using Footfall.Methods;
using Footfall.Pipeline;
using Footfall.Preparation;
using Footfall.Simulation;

namespace Footfall.Tests.Methods;

public class ExtremeSettingTests
{
    /// <summary>Each method at one site of each part of the body that it serves.</summary>
    public static TheoryData<string, Site> Methods =>
        [.. MethodCatalogue.All.SelectMany(method => method.Sites.DistinctBy(Sites.Part).Select(site => (method.Name, site)))];

    [Theory]
    [MemberData(nameof(Methods))]
    public void An_extreme_setting_is_refused_or_gives_finite_times(string name, Site site)
    {
        var usual = MethodCatalogue.All.Single(method => method.Name == name);
        var segment = new Simulator(site) { RateHz = 40 }.Record(new Script().Stand(3).Walk(8).Turn(180).Stand(4)).Segment;
        var (tried, withWalking) = (0, 0);
        foreach (var setting in SettingTree.List(name, usual).Where(setting => setting.Value is int or double))
        {
            foreach (var factor in new[] { 0, 0.02, 50 })
            {
                var value = factor * Convert.ToDouble(setting.Value, CultureInfo.InvariantCulture);
                if (Changed(usual, setting.Name, setting.Value is int ? Math.Ceiling(value) : value) is { } method)
                {
                    var fault = Record.Exception(() => withWalking += FindsWalkingAtFiniteTimes(method, segment) ? 1 : 0);
                    Assert.True(fault is null, $"{setting.Name} = {value}: {fault}");
                    tried++;
                }
            }
        }

        // Finding nothing is a right answer to some settings, but most must reach the later stages.
        Assert.True(withWalking > tried / 2, $"Walking was found with {withWalking} of {tried} values.");
    }

    private static bool FindsWalkingAtFiniteTimes(IMethod method, Segment segment)
    {
        var found = method.Detect(segment);
        var numbers = found.Bouts.SelectMany(bout => bout.Contacts).Select(contact => contact.TimeS + (contact.StepLengthM ?? 0))
            .Concat(found.Bouts.Select(bout => bout.Span.DurationS))
            .Concat(found.Episodes.Select(episode => episode.Span.DurationS));
        Assert.All(numbers, number => Assert.True(double.IsFinite(number)));
        return found.Bouts.Count > 0;
    }

    private static IMethod? Changed(IMethod method, string setting, double value)
    {
        try
        {
            return SettingTree.Change(method.Name, method, new Dictionary<string, string> { [setting] = $"{value}" });
        }
        catch (BadInputException)
        {
            return null;
        }
    }
}
