using System.Globalization;
using Footfall.Networks;
using Footfall.Train.Corpus;

namespace Footfall.Train;

/// <summary>The command line.</summary>
internal sealed record Request(string Command, string Corpus, string Output, ILookup<string, string> Options)
{
    public const string Usage = """
        Usage: Footfall.Train COMMAND CORPUS OUT [OPTIONS]

          models     Trains the networks on the whole corpus, into OUT
          people     Writes results for the scorer into OUT, from networks that never saw the person
          datasets   The same, from networks that never saw the dataset or any other with the same people
          shipped    The same, from the networks that are built in

          --only NAMES       Networks such as leg-contacts, or else datasets and sites; comma-separated
          --fold NAME        Only this fold, such as fold1, or this study
          --effort SHARE     Trains for this share of the usual steps
          --models FOLDER    Where the folds' networks are kept, if not OUT/models. Those already there are used again
          --chorea SEVERITY  Adds simulated chorea to the recordings that are analysed: 1 is moderate, 2 severe
          --set NAME=VALUE   Changes a setting of the default method
        """;

    public double Effort => Number("--effort") ?? 1;

    public string? Fold => Options["--fold"].LastOrDefault();

    public double Chorea => Number("--chorea") ?? 0;

    public string ModelFolder => Options["--models"].LastOrDefault() ?? Path.Combine(Output, "models");

    public IReadOnlyDictionary<string, string> Settings =>
        Options["--set"].Select(text => text.Split('=')).ToDictionary(parts => parts[0], parts => parts[^1]);

    /// <summary>Null if the arguments make no sense.</summary>
    public static Request? Parse(string[] args)
    {
        var options = args.Skip(3).Chunk(2).ToLookup(pair => pair[0], pair => pair[^1]);
        var isKnown = options.All(option => option.Key is "--only" or "--fold" or "--effort" or "--models" or "--chorea" or "--set");
        return args is ["models" or "people" or "datasets" or "shipped", var corpus, var output, ..]
            && args.Length % 2 == 1 && isKnown && Directory.Exists(corpus)
            ? new(args[0], corpus, output, options)
            : null;
    }

    public bool Wants(Model model) => Names(model.Kebab());

    public bool Wants(CorpusRecording recording) => Names(recording.Dataset.Name) || Names(recording.Site.Kebab());

    private bool Names(string name) => !Options.Contains("--only") || Options["--only"].Any(names => names.Split(',').Contains(name));

    private double? Number(string option) =>
        Options[option].LastOrDefault() is { } text ? double.Parse(text, CultureInfo.InvariantCulture) : null;
}
