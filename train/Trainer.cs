using System.Collections.Concurrent;
using System.Diagnostics;
using Footfall.Networks;
using Footfall.Simulation;
using Footfall.Train.Corpus;
using Footfall.Train.Recipes;

namespace Footfall.Train;

/// <summary>Trains networks on some recordings and keeps them in a folder.</summary>
/// <param name="recordings">Those that may not be trained on are passed over.</param>
/// <param name="folder">Gets a file for each network.</param>
/// <param name="effort">The share of the usual number of steps; less gives a quick look at a new design.</param>
internal sealed class Trainer(IEnumerable<CorpusRecording> recordings, string folder, double effort)
{
    private const int Seed = 1;
    private const int HeldOutExamples = 1000;

    private readonly CorpusRecording[] allowed = [.. recordings.Where(recording => recording.Dataset.MayBeTrainedOn)];
    private readonly ConcurrentDictionary<Model, Lazy<Network>> networks = new();

    /// <summary>People who are not trained on. Their loss is printed as training goes on, to show when more steps stop helping.</summary>
    public IReadOnlyList<CorpusRecording> HeldOut { get; init; } = [];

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
        var (clock, random, losses) = (Stopwatch.StartNew(), new Seeded(Seed, (int)model), new List<string>());
        var (fitted, used) = model == Model.StepLength ? FitLengths(random) : FitNetwork(model, random, losses);
        var network = new Network(fitted.Layers)
        {
            TrainedOn = [.. used.Select(recording => recording.Dataset.Name).Distinct().Order(StringComparer.Ordinal)],
        };
        Directory.CreateDirectory(folder);
        network.Write(File.Create($"{PathOf(model)}.part"));
        File.Move($"{PathOf(model)}.part", PathOf(model), overwrite: true);
        var heldOut = losses.Count > 0 ? $", held-out loss {string.Join(' ', losses)}" : "";
        Console.Error.WriteLine($"{PathOf(model)}: {clock.Elapsed.TotalSeconds:F0} s{heldOut}");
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

    /// <summary>Always on the same examples.</summary>
    private static double LossOf(Network network, IRecipe recipe)
    {
        var random = new Seeded(Seed);
        return Enumerable.Range(0, HeldOutExamples).Average(_ =>
        {
            using var example = recipe.Draw(random);
            return example.LossOf(network);
        });
    }

    private (Network, IEnumerable<CorpusRecording>) FitLengths(Seeded random)
    {
        var recipe = new LengthRecipe(allowed, new(model => this[model]));
        return (recipe.Fit(random), recipe.Recordings);
    }

    private (Network, IEnumerable<CorpusRecording>) FitNetwork(Model model, Seeded random, List<string> losses)
    {
        var (recipe, unseen) = (RecipeFor(model, allowed), RecipeFor(model, HeldOut));
        var schedule = recipe.Schedule with { Steps = (int)(recipe.Schedule.Steps * effort) };
        Action<Network>? watch = unseen.Sources.Items.Count > 0 ? network => losses.Add($"{LossOf(network, unseen):F4}") : null;
        return (schedule.Fit(() => recipe.Draw(random), random, watch), recipe.Sources.Items.Select(source => source.Recording));
    }

    private string PathOf(Model model) => Path.Combine(folder, Models.FileName(model));
}
