using Footfall.Statistics.Mathematics;

namespace Footfall.Statistics.Tests.Mathematics;

public sealed class RepeatabilityTests
{
    [Fact]
    public void Shrout_and_Fleiss_example_has_the_one_way_ICC_of_R()
    {
        var icc = Repeatability.Icc(
            [new([9, 2, 5, 8]), new([6, 1, 3, 2]), new([8, 4, 6, 8]), new([7, 1, 2, 6]), new([10, 5, 6, 9]), new([6, 2, 4, 7])]);

        Assert.Equal(0.16574, icc.Estimate!.Value, 1e-5);
        Assert.Equal(-0.13293, icc.Low!.Value, 1e-5);
        Assert.Equal(0.72256, icc.High!.Value, 1e-5);
        Assert.Equal(new Inference(6) { Estimate = 21, Low = 2 }, Repeatability.ValuesNeeded(icc));
    }

    [Fact]
    public void Unequal_numbers_of_days_give_the_share_of_variance_that_lies_between_people()
    {
        var noise = new MathNet.Numerics.Distributions.Normal(new Random(1));
        var people = Enumerable.Range(0, 3000).Select(i => (Days: 2 + i % 6, Level: noise.Sample()))
            .Select(person => new Sample(Enumerable.Range(0, person.Days).Select(_ => person.Level + 2 * noise.Sample())));

        Assert.Equal(0.2, Repeatability.Icc(people).Estimate!.Value, 0.02);
    }
}
