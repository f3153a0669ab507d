using Footfall.Statistics.Mathematics;

namespace Footfall.Statistics.Tests.Mathematics;

public sealed class AwkwardSampleTests
{
    [Fact]
    public void Empty_tiny_and_constant_samples_give_finite_figures_or_a_reason()
    {
        var random = new Random(1);
        for (var i = 0; i < 1500; i++)
        {
            Assert.All(Everything(Few(i % 6), Few(i % 6), Few(random.Next(5))), AssertSound);
        }

        double[] Few(int n) => [.. Enumerable.Range(0, n).Select(_ => 0.3 * random.Next(-1, 3))];
    }

    [Fact]
    public void Differences_that_vary_only_by_rounding_are_constant()
    {
        var pairs = new Agreement([1, 2, 3, 4], [1.1, 2.1, 3.1, 4.1]);

        Assert.Equal("all differences are the same", MeanTests.Paired(new(pairs.Differences)).Note);
        Assert.True(pairs.ProportionalBias(pairs.Means).IsEmpty);
    }

    private static Inference[] Everything(double[] x, double[] y, double[] z)
    {
        var (a, b, c, pairs) = (new Sample(x), new Sample(y), new Sample(z), new Agreement(x, y));
        Sample[] groups = [.. new[] { a, b, c }.Where(group => group.N > 0)];
        var ancova = new Ancova(x, [.. x.Select((_, i) => i % 2)], 2, new([y]));
        var srm = Responsiveness.Srm(new(pairs.Differences));
        var icc = Repeatability.Icc([a, b, c]);
        return
        [
            Normality.ShapiroWilk(a), Normality.Lilliefors(a), MeanTests.Student(a, c), MeanTests.Welch(a, c),
            MeanTests.Paired(new(pairs.Differences)),
            MeanTests.Anova(groups), MeanTests.Levene(groups), MeanTests.Tukey(a, c, groups),
            ancova.Test, ancova.Difference(0, 1), srm, Responsiveness.PeopleNeeded(srm, 0.5, 0.8),
            RankTests.MannWhitney(a, c), RankTests.Wilcoxon(new(pairs.Differences)), RankTests.KruskalWallis(groups),
            RankTests.Dunn(a, c, groups),
            Association.Pearson(x, y), Association.Spearman(x, y), Association.Pearson(x, y, new([pairs.Means])), Roc.Of(a, c).Area,
            pairs.BlandAltman(), pairs.IccSingle(), pairs.IccAverage(), pairs.Mape(), pairs.ProportionalBias(pairs.Means),
            pairs.MinimalDetectableChange(),
            icc, Repeatability.ValuesNeeded(icc),
        ];
    }

    private static void AssertSound(Inference result)
    {
        double?[] figures = [result.Statistic, result.Estimate, result.Low, result.High, result.P, result.EffectSize];
        Assert.True(figures.OfType<double>().All(figure => Math.Abs(figure) < 1e9), $"{result}");
        Assert.True(!result.IsEmpty || result.Note is not null, $"{result}");
        Assert.True(result.P is null or (>= 0 and <= 1), $"{result}");
    }
}
