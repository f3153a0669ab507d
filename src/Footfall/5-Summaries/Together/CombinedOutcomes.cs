using Footfall.Outcomes;

namespace Footfall.Together;

/// <summary>The columns of combined.csv: those that need both legs, then those that the best single sensor gives.</summary>
internal static class CombinedOutcomes
{
    public static readonly Outcome DoubleSupport = Of("double_support_pct", "Double support", "%",
        "The share of the stride in which both feet are on the ground, in its two phases together.");

    public static readonly Outcome DoubleSupportTime =
        Of("double_support_s", "Double support time", "s", "The time in each stride for which both feet are on the ground.");

    public static readonly Outcome StanceAsymmetry = Of("stance_asymmetry_pct", "Stance time asymmetry", "%",
        "The difference between the two legs' mean stance times, as a share of their mean.");

    public static readonly Outcome SwingAsymmetry = Of("swing_asymmetry_pct", "Swing time asymmetry", "%",
        "The difference between the two legs' mean swing times, as a share of their mean.");

    /// <summary>A leg's step is the one that ends when it lands.</summary>
    public static IReadOnlyList<SidedOutcome> BySide { get; } =
        [SidedOutcome.Of(GaitOutcomes.StepTime), SidedOutcome.Of(GaitOutcomes.StepTimeCv), .. SidedOutcome.OfOneLeg];

    public static IReadOnlyList<Outcome> Headlines { get; } =
    [
        GaitOutcomes.StepTime, GaitOutcomes.StepTimeCv, DoubleSupport, GaitOutcomes.StepTimeAsymmetry, StanceAsymmetry, SwingAsymmetry,
    ];

    public static IReadOnlyList<Outcome> All { get; } =
    [
        .. Headlines, DoubleSupportTime, .. BySide.SelectMany(sided => sided.Sides), .. Catalogue.At(Levels.Recording).Except(Headlines),
    ];

    /// <summary>The catalogue's, and what only several recordings together give.</summary>
    public static IReadOnlyList<(string Title, IReadOnlyList<Outcome> Outcomes)> Topics { get; } =
        [.. Catalogue.Topics, ("Both legs", [.. All.Except(Catalogue.All)])];

    private static readonly Dictionary<string, Outcome> ByName = All.ToDictionary(outcome => outcome.Name);

    /// <summary>The outcome in a column of any result table. <see cref="Catalogue.Find"/> knows only those of one recording.</summary>
    public static Outcome? Find(string name) => Catalogue.Find(name) ?? ByName.GetValueOrDefault(name);

    public static bool IsOfOneSide(Outcome outcome) => BySide.Any(sided => sided.Sides.Contains(outcome));

    private static Outcome Of(string name, string label, string unit, string definition) =>
        new(name, label, unit, definition) { Sites = Sites.Leg };
}
