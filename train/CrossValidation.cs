using Footfall.Networks;
using Footfall.Train.Corpus;

namespace Footfall.Train;

/// <summary>Analyses each recording with networks that never saw its person, or its study.</summary>
/// <param name="corpus">Every recording, to train on.</param>
/// <param name="request">Where the results go, and how the networks are trained and run.</param>
internal sealed class CrossValidation(IReadOnlyList<CorpusRecording> corpus, Request request)
{
    private const int Folds = 3;

    /// <summary>Each study's people are dealt into the folds in turn, those with the most data first.</summary>
    public static Func<CorpusRecording, string> FoldsOf(IReadOnlyList<CorpusRecording> corpus)
    {
        var folds = corpus.GroupBy(recording => recording.Study)
            .SelectMany(study => study.GroupBy(recording => recording.Person)
                .OrderByDescending(person => person.Sum(recording => recording.DurationS))
                .Select((person, i) => (person.Key, Fold: $"fold{i % Folds + 1}")))
            .ToDictionary();
        return recording => folds[recording.Person];
    }

    public void ByPerson() => Run(FoldsOf(corpus));

    public void ByStudy() => Run(recording => recording.Study);

    private void Run(Func<CorpusRecording, string> groupOf)
    {
        var groups = corpus.GroupBy(groupOf).Where(group => (request.Fold ?? group.Key) == group.Key).ToList();
        var models = groups.ToDictionary(group => group.Key, ModelsWithout);

        // The groups and sites take turns, so that the cores train different networks and do not wait for one.
        var jobs = groups.SelectMany(group => group.Where(request.Wants))
            .GroupBy(recording => (recording.Site.Part(), Group: groupOf(recording)))
            .OrderBy(job => job.Key);
        Workers.Run(jobs, job => new ScorerResults(request, models[job.Key.Group]).Write(job));
    }

    /// <summary>A shipped network serves if it learned from none of these datasets.</summary>
    private Models ModelsWithout(IGrouping<string, CorpusRecording> group)
    {
        var trainer = new Trainer(corpus.Except(group), Path.Combine(request.ModelFolder, group.Key), request.Effort);
        var datasets = group.Select(recording => recording.Dataset.Name).ToHashSet();
        return new(model => datasets.Overlaps(Models.Shipped[model].TrainedOn) ? trainer[model] : Models.Shipped[model]);
    }
}
