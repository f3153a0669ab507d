using System.Collections.Concurrent;

namespace Footfall.Networks;

/// <summary>The trained networks. Each is stored under its name, as in "leg-activity.weights".</summary>
internal enum Model
{
    LegActivity,
    LegContacts,
    TrunkActivity,
    TrunkContacts,
    WristActivity,
    WristSteps,
    Freezing,
    StepLength,
}

/// <summary>A set of networks, each fetched when it is first needed. Cross-validation puts its own in place of the shipped ones.</summary>
internal sealed class Models(Func<Model, Network> fetch)
{
    private readonly ConcurrentDictionary<Model, Network> fetched = new();

    public static Models Shipped { get; } = new(model => Network.Read(
        typeof(Models).Assembly.GetManifestResourceStream(FileName(model))
        ?? throw new InvalidOperationException($"{FileName(model)} is not embedded.")));

    public Network this[Model model] => fetched.GetOrAdd(model, fetch);

    public static string FileName(Model model) => $"{model.Kebab()}.weights";
}
