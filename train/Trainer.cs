using System.Collections.Concurrent;
using System.Diagnostics;
using Footfall.Networks;
using Footfall.Simulation;
using Footfall.Train.Corpus;
using Footfall.Train.Learning;
using Footfall.Train.Recipes;

namespace Footfall.Train;

/// <summary>Trains networks on some recordings and keeps them in a folder.</summary>
/// <param name="recordings">Those that may not be trained on are passed over.</param>
/// <param name="folder">Gets a file for each network.</param>
/// <param name="effort">The share of the usual number of steps; less gives a quick look at a new design.</param>
internal sealed class Trainer(IEnumerable<CorpusRecording> recordings, string folder, double effort)
{
    private const int Seed = 1;
    private const int HeldOutExamples = 2000;
    private const int HeldOutEvery = 6;

    private readonly CorpusRecording[] allowed = [.. recordings.Where(recording => recording.Dataset.MayBeTrainedOn)];
    private readonly ConcurrentDictionary<Model, Lazy<Network>> networks = new();

    /// <summary>The folder's network. One that is missing is trained when it is first needed, so an interrupted run carries on.</summary>
    public Network this[Model model] => networks.GetOrAdd(model, new Lazy<Network>(() => ReadOrTrain(model))).Value;

    /// <summary>Trains these networks anew, each on a core of its own.</summary>
    public void Replace(IReadOnlyList<Model> models)
    {
        Directory.CreateDirectory(folder);
        foreach (var model in models)
        {
            File.Delete(PathOf(model));
        }

        Workers.Run(models, model => _ = this[model]);
    }

    private Network ReadOrTrain(Model model) => File.Exists(PathOf(model)) ? Network.Read(File.OpenRead(PathOf(model))) : Train(model);

    private Network Train(Model model)
    {
        var (clock, random) = (Stopwatch.StartNew(), new Seeded(Seed, (int)model));
        var (fitted, used, course) = model == Model.StepLength ? FitLengths(random) : FitNetwork(model, random);
        var network = new Network(fitted.Layers)
        {
            TrainedOn = [.. used.Select(recording => recording.Dataset.Name).Distinct().Order(StringComparer.Ordinal)],
        };
        Directory.CreateDirectory(folder);
        network.Write(File.Create($"{PathOf(model)}.part"));
        File.Move($"{PathOf(model)}.part", PathOf(model), overwrite: true);
        Console.Error.WriteLine($"{PathOf(model)}: {clock.Elapsed.TotalSeconds:F0} s{course}");
        return network;
    }

    private static IRecipe RecipeFor(Model model, IReadOnlyList<CorpusRecording> recordings) => model switch
    {
        Model.LegActivity or Model.TrunkActivity or Model.WristActivity => new ActivityRecipe(model, recordings),
        Model.LegContacts or Model.TrunkContacts => new ContactRecipe(model, recordings),
        Model.WristSteps => new WristStepRecipe(recordings),
        Model.Freezing => new FreezingRecipe(recordings),
        _ => throw new UnreachableException(),
    };

    /// <summary>Some of each study's people, unless it has so few that none can be spared.</summary>
    private static CorpusRecording[] HeldOut(IEnumerable<CorpusRecording> recordings) =>
    [
        .. recordings.GroupBy(recording => recording.Study).SelectMany(study => study.GroupBy(recording => recording.Subject)
            .Where((_, i) => i % HeldOutEvery == HeldOutEvery - 1)
            .SelectMany(person => person))
    ];

    private (Network, IEnumerable<CorpusRecording>, string) FitLengths(Seeded random)
    {
        var recipe = new LengthRecipe(allowed, new(model => this[model]));
        return (recipe.Fit(random), recipe.Recordings, "");
    }

    private (Network, IEnumerable<CorpusRecording>, string) FitNetwork(Model model, Seeded random)
    {
        var heldOut = HeldOut(allowed);
        var (all, kept, unseen) = (RecipeFor(model, allowed), RecipeFor(model, [.. allowed.Except(heldOut)]), RecipeFor(model, heldOut));
        var count = unseen.Sources.Items.Count == 0 ? 0 : (int)(HeldOutExamples * Math.Min(1, effort));
        var examples = Enumerable.Range(0, count).Select(_ => unseen.Draw(random)).ToList();
        var lessons = new Lessons(
            () => all.Draw(random), () => kept.Draw(random), count == 0 ? null : network => examples.Average(one => one.LossOf(network)));
        var training = (all.Schedule with { Steps = (int)(all.Schedule.Steps * effort) }).Fit(lessons, random);
        examples.ForEach(example => example.Dispose());
        var losses = string.Join(' ', training.Losses.Select(loss => $"{loss:F4}"));
        return (
            training.Network, all.Sources.Items.Select(source => source.Recording), $", {training.Steps} steps, held-out loss {losses}");
    }

    private string PathOf(Model model) => Path.Combine(folder, Models.FileName(model));
}
