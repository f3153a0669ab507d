using Footfall.Devices;
using Footfall.Methods;
using Footfall.Networks;
using Footfall.Pipeline;
using Footfall.Recordings;
using Footfall.Simulation;
using Footfall.Studies.Results;
using Footfall.Train.Corpus;

namespace Footfall.Train;

/// <summary>Analyses each recording with networks that never saw its person, or its study, and writes the events for the scorer.</summary>
/// <param name="corpus">Every recording, to train on.</param>
/// <param name="request">Where the results go, and how the networks are trained and run.</param>
internal sealed class CrossValidation(IReadOnlyList<CorpusRecording> corpus, Request request)
{
    private const int Folds = 3;

    /// <summary>Each study's people are dealt into the folds in turn, those with the most data first.</summary>
    public static Func<CorpusRecording, string> ByPerson(IReadOnlyList<CorpusRecording> corpus)
    {
        var folds = corpus.GroupBy(recording => recording.Study)
            .SelectMany(study => study.GroupBy(recording => (recording.Study, recording.Subject))
                .OrderByDescending(person => person.Sum(recording => recording.DurationS))
                .Select((person, i) => (person.Key, Fold: $"fold{i % Folds + 1}")))
            .ToDictionary();
        return recording => folds[(recording.Study, recording.Subject)];
    }

    public void Run(Func<CorpusRecording, string> groupOf)
    {
        foreach (var group in corpus.Where(request.Wants).GroupBy(groupOf))
        {
            var others = corpus.Where(recording => groupOf(recording) != group.Key);
            var trainer = new Trainer(others, Path.Combine(request.ModelFolder, group.Key), request.Effort);
            Write(group, corpus.Except(others).Any(CorpusIndex.MayBeTrainedOn) ? trainer.Models : Models.Shipped);
        }
    }

    public void Write(IEnumerable<CorpusRecording> recordings, Models models)
    {
        var method = new DefaultMethod { Models = models };
        foreach (var recording in recordings)
        {
            var analysis = Analyzer.Analyze(SourceOf(recording), OptionsFor(recording), method);
            var folder = Directory.CreateDirectory(Path.Combine(request.Output, $"{recording.Dataset}.{recording.Name}")).FullName;
            EventsWriter.WriteFile(Path.Combine(folder, "events.csv"), analysis.Events);
            File.WriteAllLines(Path.Combine(folder, "warnings.txt"), analysis.Warnings);
            var rows = analysis.Bouts.Select(result => result.Bout)
                .Select(bout => $"{bout.Span.StartS:F2},{bout.Span.EndS:F2},{bout.Confidence:F3}");
            File.WriteAllLines(Path.Combine(folder, "confidence.csv"), ["start_s,end_s,confidence", .. rows]);
        }
    }

    /// <summary>The chorea keeps the pace as it is, so that the reference's times stay true.</summary>
    private ISampleSource SourceOf(CorpusRecording recording)
    {
        if (request.Chorea == 0)
        {
            return RecordingFile.Open(recording.SignalPath);
        }

        var (samples, chorea) = (recording.Samples, Chorea.Of(request.Chorea, recording.Site) with { PaceUnevenness = 0 });
        var gyroDps = samples.GyroDps is null ? null : Samples.ToSignal(samples.GyroDps, recording.RateHz);
        var changed = chorea.AddTo(samples.Signal, gyroDps, seed: samples.AccG.Length);
        return new MemorySource(changed.AccG, changed.GyroDps);
    }

    /// <summary>As in the scorer's manifest without axes: only the short thigh pieces that test posture keep their up axis.</summary>
    private AnalysisOptions OptionsFor(CorpusRecording recording) => new()
    {
        Site = recording.Site,
        Side = recording.Placement.Side,
        HeightM = recording.Placement.HeightM,
        SensorHeightM = recording.Placement.SensorHeightM,
        UpAxis = recording is { Site: Site.Thigh, Dataset: "hugadb" or "ntnu-harth" } ? recording.Placement.Up : null,
        Settings = request.Settings,
        Threads = 1,
    };
}
