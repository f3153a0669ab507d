using System.Globalization;
using System.Numerics;
using Footfall;

// Any source will do that can be gone through more than once: a database, or a format of your own.
var samples = File.ReadLines(Path.Combine(args[0], "simulated", "sim01-walk.csv")).Skip(1)
    .Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)))
    .Select(row => new SensorSample(row[0], new Vector3((float)row[1], (float)row[2], (float)row[3])));
var start = new DateTime(2026, 3, 4, 9, 30, 0);

var result = Recording.FromStream(rateHz: 100, samples, start).Analyze(new AnalysisOptions
{
    Site = Site.Thigh,
    Calibration = new Calibration(gain: new Vector3(1.01f, 0.99f, 1), offsetG: new Vector3(0, 0.02f, 0)),
    RemovedPeriods = [(start, start.AddSeconds(15))],
});

Console.WriteLine($"From {result.Start:t}: {result.Outcomes.Steps} steps, and {result.Outcomes["non_wear_min"]} minutes not worn");
return result.Outcomes.Steps > 0 && result.Outcomes["non_wear_min"] == 0.25 ? 0 : 1;
