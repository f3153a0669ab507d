using Footfall.Results.Wording;

namespace Footfall.Studies.Tests.Wording;

public class FlagWordingTests
{
    [Theory]
    [InlineData("Give AnalysisOptions.HeightM or AnalysisOptions.FromS.", "Give --height-m or --from-s.")]
    [InlineData("Set ReadOptions.RateHz, or ReadOptions.Units to g.", "Set --rate-hz, or --units to g.")]
    [InlineData("Give ReferenceOptions.TimesAreUtc.", "Give --fitbit-times.")]
    [InlineData("MyReadOptions.Csv and ReadOptions.csv are files.", "MyReadOptions.Csv and ReadOptions.csv are files.")]
    public void An_error_names_the_flag_where_the_library_named_a_property(string message, string shown) =>
        Assert.Equal(shown, Failure.Describe(new BadInputException(message)));
}
