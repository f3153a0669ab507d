using Footfall.Outcomes;

namespace Footfall.Reports.Shell;

/// <summary>A correction in the same words on a recording's page and on the study's.</summary>
internal static class CorrectionText
{
    public const string Everywhere = "the whole recording";

    public static IReadOnlyList<Column> Columns { get; } =
        [new("What"), new("Where"), new("Why") { IsProse = true }, new("Who"), new("When"), new("Applied")];

    public static IReadOnlyList<Cell> Row(string what, string where, string why, string who, string when, string? whyNotApplied) =>
    [
        what, Words.Capitalised(where), why, who, Html.Of($"""<span class="whole">{when}</span>"""),
        whyNotApplied is null ? "Yes" : new Cell(Parts.Badge(Tone.Doubt, "No")) { Detail = Phrases.Sentence(whyNotApplied) },
    ];

    public static string NotApplied(int count) =>
        $"{Numbers.Count(count, "correction does not fit and was", "corrections do not fit and were")} not applied";

    /// <param name="action">What was done.</param>
    /// <param name="value">The foot, the verdict or the outcome's name, for the actions that have one.</param>
    public static string What(CorrectionAction action, string? value) => action switch
    {
        CorrectionAction.Reject => "Walking rejected",
        CorrectionAction.RejectDay => "Day rejected",
        CorrectionAction.NonWear => "Marked as not worn",
        CorrectionAction.MoveTest => "Test's start and end set",
        CorrectionAction.AddInitialContact => value is null ? "Landing added" : $"Landing of the {value} foot added",
        CorrectionAction.AddFinalContact => value is null ? "Lifting added" : $"Lifting of the {value} foot added",
        CorrectionAction.RemoveContact => "Contact removed",
        CorrectionAction.SetVerdict => $"Verdict set to {value}",
        CorrectionAction.ClearDoubt => $"Doubt cleared: {Catalogue.Find(value ?? "")?.Label ?? value}",
    };
}
