using Footfall;
using Footfall.Devices;
using Footfall.Statistics;

// In the demo's study, the first eight of the sixteen simulated people are controls.
var people = Enumerable.Range(1, 16).Select(number =>
{
    var recording = SensorFile.Open(Path.Combine(args[0], "simulated", $"sim{number:00}-walk.csv"));
    var options = new AnalysisOptions { Site = Site.Thigh, Side = Side.Left };
    var usual = recording.Analyze(options).Outcomes;
    var published = recording.Analyze(options with { Method = "published" }).Outcomes;
    return (
        Cohort: number <= 8 ? "control" : "hd",
        CadenceSpm: usual.CadenceSpm ?? double.NaN,
        PublishedCadenceSpm: published.CadenceSpm ?? double.NaN,
        VariabilityPct: usual.StrideTimeCvPct ?? double.NaN);
}).ToList();

var groups = Stats.Compare(people.Select(person => (person.Cohort, person.VariabilityPct)));
var difference = groups.Pairs[("control", "hd")];
Console.WriteLine($"Variability, control minus hd: {difference.Estimate:0.0} % ({difference.Name}, p = {difference.P:0.####})");

var agreement = Stats.Agree(people.Select(person => person.PublishedCadenceSpm), people.Select(person => person.CadenceSpm));
Console.WriteLine($"Cadence by two methods: ICC {agreement.Icc.Estimate:0.00}, bias {agreement.BlandAltman.Estimate:0.0} steps a minute");

var correlation = Stats.Correlate(people.Select(person => person.CadenceSpm), people.Select(person => person.VariabilityPct));
Console.WriteLine($"Cadence and variability: {correlation.Name} {correlation.Estimate:0.00}, n = {correlation.N}");
return difference.Estimate < 0 ? 0 : 1;
