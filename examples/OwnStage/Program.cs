using Footfall;
using Footfall.Devices;

var recording = SensorFile.Open(Path.Combine(args[0], "simulated", "sim01-walk.csv"));
var options = new AnalysisOptions { Site = Site.Thigh, Side = Side.Left };

var usual = recording.Analyze(options).Outcomes;
var own = recording.Analyze(options with { WalkingDetector = new LoudSeconds() }).Outcomes;

Console.WriteLine($"Footfall's walking: {usual.Steps} steps. Ours, with Footfall's contacts: {own.Steps} steps.");
return Math.Abs(own.Steps / usual.Steps - 1 ?? 1) < 0.1 ? 0 : 1;

/// <summary>Calls each second walking in which the upward acceleration spans more than 0.3 g.</summary>
internal sealed class LoudSeconds : IWalkingDetector
{
    public IEnumerable<(double StartS, double EndS)> FindWalking(SignalWindow signal)
    {
        var samples = (int)signal.RateHz;
        foreach (var (index, second) in signal.AccG.Chunk(samples).Index())
        {
            if (second.Max(accG => accG.X) - second.Min(accG => accG.X) > 0.3)
            {
                var startS = signal.StartS + index * samples / signal.RateHz;
                yield return (startS, startS + samples / signal.RateHz);
            }
        }
    }
}
