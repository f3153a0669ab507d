using System.Globalization;

namespace Footfall.Studies.Tests.Together;

/// <summary>Both-leg outcomes worked out from a dataset's reference contacts, with none of the product's code.</summary>
internal sealed record ReferenceGait(double DoubleSupportPct, double StepAsymmetryPct, double StanceAsymmetryPct, double SwingAsymmetryPct)
{
    /// <summary>From each cycle whose five events come in order, and whose time is within a quarter of the median.</summary>
    public static ReferenceGait Of(string leftPath, string rightPath)
    {
        var (leftDown, leftUp) = (Times(leftPath, "initial_contact", "left"), Times(leftPath, "final_contact", "left"));
        var (rightDown, rightUp) = (Times(rightPath, "initial_contact", "right"), Times(rightPath, "final_contact", "right"));
        var cycles = leftDown.Zip(leftDown.Skip(1), (start, end) =>
        {
            double First(List<double> times) => times.Find(time => time > start) - start;
            return (RightUp: First(rightUp), RightDown: First(rightDown), LeftUp: First(leftUp), End: end - start);
        })
            .Where(cycle => cycle.RightUp > 0 && cycle.RightDown > cycle.RightUp)
            .Where(cycle => cycle.LeftUp > cycle.RightDown && cycle.End > cycle.LeftUp)
            .ToList();
        var medianS = cycles.Select(cycle => cycle.End).Order().ElementAt(cycles.Count / 2);
        cycles.RemoveAll(cycle => Math.Abs(cycle.End - medianS) > medianS / 4);

        var (strideS, rightStepS) = (cycles.Average(cycle => cycle.End), cycles.Average(cycle => cycle.RightDown));
        var leftSwingS = cycles.Average(cycle => cycle.End - cycle.LeftUp);
        var rightSwingS = cycles.Average(cycle => cycle.RightDown - cycle.RightUp);
        return new(
            100 * cycles.Average(cycle => cycle.RightUp + cycle.LeftUp - cycle.RightDown) / strideS,
            Asymmetry(rightStepS, strideS - rightStepS),
            Asymmetry(strideS - leftSwingS, strideS - rightSwingS),
            Asymmetry(leftSwingS, rightSwingS));
    }

    private static double Asymmetry(double one, double other) => 200 * Math.Abs(one - other) / (one + other);

    private static List<double> Times(string path, string kind, string side) =>
    [
        .. File.ReadLines(path + ".ref.csv").Select(line => line.Split(',')).Where(cells => cells[0] == kind && cells[3] == side)
            .Select(cells => double.Parse(cells[1], CultureInfo.InvariantCulture)),
    ];
}
