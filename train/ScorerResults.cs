using System.Text.Json;
using Footfall.Devices;
using Footfall.Methods;
using Footfall.Networks;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Recordings;
using Footfall.Simulation;
using Footfall.Studies.Results;
using Footfall.Train.Corpus;

namespace Footfall.Train;

/// <summary>Analyses recordings with a given set of networks, and writes what the corpus's scorer reads.</summary>
internal sealed class ScorerResults(Request request, Models models)
{
    public void Write(IEnumerable<CorpusRecording> recordings)
    {
        var method = new DefaultMethod { Models = models };
        foreach (var recording in recordings)
        {
            var analysis = Analyzer.Analyze(SourceOf(recording), OptionsFor(recording), method);
            var folder = Directory.CreateDirectory(Path.Combine(request.Output, $"{recording.Dataset.Name}.{recording.Name}")).FullName;
            EventsWriter.WriteFile(Path.Combine(folder, "events.csv"), analysis.Events);
            File.WriteAllText(Path.Combine(folder, "summary.json"), JsonSerializer.Serialize(SummaryOf(analysis)));
        }
    }

    /// <summary>The part of summary.json that is scored, and each bout's confidence.</summary>
    private static object SummaryOf(Analysis analysis) => new
    {
        verdict = new { usability = analysis.Verdict.Usability.Snake(), reasons = analysis.Verdict.Reasons },
        outcomes = Catalogue.At(Levels.Recording).ToDictionary(outcome => outcome.Name, outcome => analysis.Outcomes[outcome]),
        doubts = analysis.Outcomes.Doubted.ToDictionary(outcome => outcome.Name, analysis.Outcomes.WhyDoubted),
        bouts = analysis.Bouts.Select(result => result.Bout)
            .Select(bout => new { start_s = bout.Span.StartS, end_s = bout.Span.EndS, confidence = bout.Confidence }),
    };

    /// <summary>The chorea keeps the pace as it is, so that the reference's times stay true.</summary>
    private ISampleSource SourceOf(CorpusRecording recording)
    {
        if (request.Chorea == 0)
        {
            return RecordingFile.Open(recording.SignalPath);
        }

        var (samples, chorea) = (recording.Samples, Chorea.Of(request.Chorea, recording.Site) with { PaceUnevenness = 0 });
        var changed = chorea.AddTo(samples.AccG(), samples.GyroDps(), seed: samples.Count);
        return new MemorySource(changed.AccG, changed.GyroDps);
    }

    /// <summary>As in the scorer's manifest without axes: only the short thigh pieces that test posture keep their up axis.</summary>
    private AnalysisOptions OptionsFor(CorpusRecording recording) => new()
    {
        Site = recording.Site,
        Side = recording.Placement.Side,
        HeightM = recording.Placement.HeightM,
        SensorHeightM = recording.Placement.SensorHeightM,
        UpAxis = recording is { Site: Site.Thigh, Dataset.Name: "hugadb" or "ntnu-harth" or "dsads" or "selfback" }
            ? recording.Placement.Up
            : null,
        Test = recording.Task switch
        {
            "tug" => ClinicTest.TimedUpAndGo,
            "2mwt" => ClinicTest.TwoMinuteWalk,
            "romberg-eyes-open" or "romberg-eyes-closed" => ClinicTest.Romberg,
            _ => null,
        },
        Settings = request.Settings,
        Threads = 1,
    };
}
