using Footfall;
using Footfall.Devices;

var recording = SensorFile.Open(Path.Combine(args[0], "simulated", "sim01-walk.csv"));
var result = recording.Analyze(new AnalysisOptions { Site = Site.Thigh, Side = Side.Left });

Console.WriteLine($"{result.Verdict.Usability}. {string.Join(' ', result.Warnings)}");
Console.WriteLine($"{result.Outcomes.Steps} steps at {result.Outcomes.CadenceSpm:0} {OutcomeSet.UnitOf("cadence_spm")}");
foreach (var bout in result.Bouts)
{
    var steady = bout.Strides.Count(stride => stride.IsSelected);
    Console.WriteLine($"{bout.Kind} from {bout.StartS:0.0} to {bout.EndS:0.0} s, with {steady} steady strides");
}

return result.Verdict.Usability == Usability.Usable ? 0 : 1;
