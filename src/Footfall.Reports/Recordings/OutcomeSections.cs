using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Reports.Shell;

namespace Footfall.Reports.Recordings;

/// <summary>The recording's outcomes: the few that matter most, and all of them by topic.</summary>
internal sealed class OutcomeSections(Analysis analysis)
{
    private readonly OutcomeValues values = analysis.Outcomes;
    private readonly Site site = analysis.Placement.Site;
    private readonly ClinicTest? test = analysis.Options.Test;

    public bool IsAnyMainDoubted => Headlines.For(site, test, HasValue).Intersect(values.Doubted).Any();

    public Section Main()
    {
        var cards = Cards(outcome => $"{Headlines.Meaning(outcome, test)}{Basis(outcome)}", areBrief: false);
        return new("Main outcomes", cards)
        {
            Lead = analysis.Trials.Count > 1
                ? "The recording's row in outcomes.csv. Trials of one test and condition are pooled."
                : null,
        };
    }

    /// <summary>The main outcomes without their definitions, for a page that has many sets of them.</summary>
    public Html BriefCards() => Cards(outcome => Basis(outcome).TrimStart(), areBrief: true);

    public Section All()
    {
        var topics = new List<Html>();
        foreach (var (title, outcomes) in Catalogue.Topics)
        {
            var applying = outcomes.Where(outcome => outcome.Levels.HasFlag(Levels.Recording) && outcome.Sites.Contains(site));
            var known = applying.Where(HasValue).ToList();
            var body = Html.Join(Html.Each(known, Row), Empty(applying));
            var doubted = known.Intersect(values.Doubted).Count();
            var count = known.Count == 0 ? "none" : doubted == 0 ? $"{known.Count}" : $"{known.Count}, of which {doubted} doubted";
            topics.Add(Parts.Folded($"{title} ({count})", body));
        }

        return new("All outcomes", Html.Join(topics)) { Lead = "By topic, each with its name in the result files." };
    }

    private Html Cards(Func<Outcome, string> noteOf, bool areBrief)
    {
        var cards = Headlines.For(site, test, HasValue).Select(outcome => Parts.Card(
            outcome.Label,
            OutcomeText.Value(values, outcome),
            outcome.Unit,
            Html.Join(Uncorrected(outcome), Parts.Note(noteOf(outcome))),
            values.WhyDoubted(outcome)));

        // A Romberg ratio takes two trials, so no single one lacks it.
        var lacking = Headlines.Lacking(site, test, HasValue).Except(areBrief ? [ClinicOutcomes.RombergRatio] : []);
        var body = Html.Join(Parts.Cards(cards, areBrief), Empty(lacking));
        return Html.If(analysis.Verdict.Usability != Usability.Unusable, body);
    }

    private Html Uncorrected(Outcome outcome)
    {
        var before = (analysis.Review?.UncorrectedOutcomes ?? values)[outcome];
        var text = before is null ? "no value" : Numbers.WithUnit(before, outcome.Unit);
        return Html.If(Numbers.Text(before) != Numbers.Text(values[outcome]), $"""<p class="note edit">Uncorrected: {text}</p>""");
    }

    private bool HasValue(Outcome outcome) => values[outcome] is not null;

    private string Basis(Outcome outcome) =>
        Headlines.NeedsStrideCount(outcome) && values[GaitOutcomes.Strides] is { } strides
            ? $" From {Numbers.Count((int)strides, "stride")}."
            : "";

    private Html Row(Outcome outcome)
    {
        var doubt = values.WhyDoubted(outcome);
        var badge = Html.If(doubt is not null, $" {Parts.Badge(Tone.Doubt, "doubted")}");
        var why = doubt is null ? Html.Empty : $"""<span class="why">{Phrases.Doubted(doubt)}</span>""";
        Html value = $"<b>{OutcomeText.Value(values, outcome)}</b> {outcome.Unit}{badge}";
        return $"""
            <div class="outcome"><span>{OutcomeText.Label(outcome)}</span> <span>{value}</span>
            <small>{why}{outcome.Definition}{Basis(outcome)} {outcome.Experimental} <code>{outcome.Name}</code></small></div>

            """;
    }

    /// <summary>Outcomes that are empty for the same reason share a line.</summary>
    private Html Empty(IEnumerable<Outcome> outcomes) =>
        Html.Each(outcomes.Where(outcome => values.WhyEmpty(outcome) is not null).GroupBy(values.WhyEmpty), group =>
        {
            var labels = Html.Each(group, outcome => $"{(outcome == group.First() ? "" : " · ")}{OutcomeText.Label(outcome)}");
            return $"""<p class="note"><span class="missing">{labels}:</span> no value, because {group.Key}.</p>""";
        });
}
