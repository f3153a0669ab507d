using System.Globalization;
using Footfall.Devices;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Signals;

namespace Footfall.Studies.Tests.ClinicTests;

/// <summary>The clinic tests on the corpus's walks of 10 m and back, which have a turn and no chair.</summary>
public class RealWalkTests
{
    [Fact]
    public void Twenty_metres_are_found_and_measured()
    {
        var distancesM = Walks().Where(walk => walk.HeightM is not null)
            .Select(walk => Analyze(walk.File, ClinicTest.Walk, walk.HeightM)[ClinicOutcomes.WalkDistance]!.Value).ToList();
        TestContext.Current.TestOutputHelper?.WriteLine(
            $"{distancesM.Count} walks: median {distancesM.Median():0.0} m, from {distancesM.Min():0.0} to {distancesM.Max():0.0} m");

        // With the turn, sensors on the feet give a median of 21.1 m, from 19.6 to 23.7 m.
        Assert.Equal(21.1, distancesM.Median()!.Value, 1.0);
        Assert.All(distancesM, distanceM => Assert.InRange(distanceM, 0.85 * 19.6, 1.15 * 23.7));
    }

    [Fact]
    public void None_passes_for_a_timed_up_and_go() =>
        Assert.All(Walks(), walk => Assert.Null(Analyze(walk.File, ClinicTest.TimedUpAndGo, null)[ClinicOutcomes.TugTotal]));

    private static OutcomeValues Analyze(string file, ClinicTest test, double? heightM) =>
        Analyzer.Analyze(RecordingFile.Open(file), new() { Site = Site.LowerBack, Test = test, HeightM = heightM }).Outcomes;

    private static List<(string File, double? HeightM)> Walks()
    {
        var folder = SharedData.Path("corpus/voisard-healthy");
        var rows = File.ReadLines(Path.Combine(folder, "recordings.csv")).Select(line => line.Split(',')).ToList();
        double? HeightOf(string[] row) =>
            double.TryParse(row[Array.IndexOf(rows[0], "height_m")], CultureInfo.InvariantCulture, out var heightM) ? heightM : null;
        return [.. rows.Skip(1).Select(row => (Path.Combine(folder, $"{row[0]}.csv.gz"), HeightOf(row)))];
    }
}
