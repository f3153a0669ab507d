using Footfall.Outcomes;

namespace Footfall.Reports.Shell;

/// <summary>An outcome's name and value for people. One that is experimental or doubted never appears without its mark.</summary>
internal static class OutcomeText
{
    public static Html Label(Outcome outcome) =>
        outcome.Experimental is { } why ? $"{outcome.Label} {Parts.Badge(Tone.Doubt, "experimental", why)}" : Html.Text(outcome.Label);

    public static Column Column(Outcome outcome) =>
        new(outcome.Label + (outcome.Experimental is null ? "" : " (experimental)"), IsNumber: true)
        {
            Unit = outcome.Unit,
            Tip = outcome.Definition,
        };

    /// <summary>A time that happens to be whole keeps its decimals, or it would look rounded beside the others.</summary>
    public static string Value(OutcomeValues values, Outcome outcome) =>
        outcome.Unit == "s" && values[outcome] is { } timeS and > 0
            ? Numbers.Text(timeS, Numbers.DecimalsOf(timeS))
            : Numbers.Text(values[outcome]);

    /// <summary>The value in a table, with its doubt.</summary>
    public static Cell Cell(OutcomeValues values, Outcome outcome, int? decimals = null) =>
        Shell.Cell.Number(values[outcome], decimals) with { Doubt = values.WhyDoubted(outcome) };

    public static Html WithUnit(Outcome outcome) =>
        $"<span{Parts.Tip(outcome.Definition)}>{Label(outcome)}{(outcome.Unit == "" ? "" : $" ({outcome.Unit})")}</span>";
}
