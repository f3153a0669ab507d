using System.Reflection;

namespace Footfall.Outcomes;

/// <summary>Every outcome, in the order of the columns.</summary>
internal static class Catalogue
{
    /// <summary>Each topic is a class in this folder whose public static fields are outcomes, or lists of them.</summary>
    private static readonly (string Title, Type Holder)[] Holders =
    [
        ("Wear", typeof(WearOutcomes)),
        ("Amount of walking", typeof(AmountOutcomes)),
        ("Pace, rhythm and variability", typeof(GaitOutcomes)),
        ("Gait quality", typeof(QualityOutcomes)),
        ("Daily living at the wrist", typeof(WristOutcomes)),
        ("Turns, postures and other activities", typeof(ActivityOutcomes)),
        ("Clinic tests", typeof(ClinicOutcomes)),
        ("Mobilise-D", typeof(MobiliseDOutcomes)),
    ];

    public static IReadOnlyList<(string Title, IReadOnlyList<Outcome> Outcomes)> Topics { get; } =
        [.. Holders.Select(topic => (topic.Title, OutcomesIn(topic.Holder)))];

    public static IReadOnlyList<Outcome> All { get; } = [.. Topics.SelectMany(topic => topic.Outcomes)];

    /// <summary>Those that an hour or a state has too: a day's, without the summaries that are defined for whole days.</summary>
    public static IReadOnlyList<Outcome> OfAnyPeriod { get; } =
        [.. At(Levels.Day).Except([.. MobiliseDOutcomes.All, WristOutcomes.LongBouts])];

    private static readonly Dictionary<string, Outcome> ByName = All.ToDictionary(outcome => outcome.Name);

    public static Outcome? Find(string name) => ByName.GetValueOrDefault(name);

    public static IReadOnlyList<Outcome> At(Levels level) => [.. All.Where(outcome => outcome.Levels.HasFlag(level))];

    private static IReadOnlyList<Outcome> OutcomesIn(Type holder) =>
    [
        .. holder.GetFields(BindingFlags.Public | BindingFlags.Static)
            .OrderBy(field => field.MetadataToken)
            .Select(field => field.GetValue(null))
            .SelectMany(value => value is Outcome one ? [one] : value as IEnumerable<Outcome> ?? [])
    ];
}
