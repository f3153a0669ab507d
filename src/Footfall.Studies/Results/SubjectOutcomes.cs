using Footfall.Methods;
using Footfall.Outcomes;
using Footfall.Summaries;
using Footfall.Together;

namespace Footfall.Studies.Results;

/// <summary>The numbers in a row of subjects.csv.</summary>
internal static class SubjectOutcomes
{
    public static IReadOnlyList<Outcome> Columns { get; } =
        [.. Catalogue.At(Levels.Recording), .. SidedOutcome.OfOneLeg.SelectMany(sided => sided.Sides)];

    /// <summary>Over both legs, and for each alone.</summary>
    /// <param name="trials">Those of one subject, occasion, test and condition.</param>
    /// <param name="bothConditions">For a Romberg test, these and the trials with the eyes the other way.</param>
    /// <param name="withoutDoubted">Whether to leave doubted values out.</param>
    public static OutcomeValues Pool(List<StudyRow> trials, IEnumerable<StudyRow> bothConditions, bool withoutDoubted)
    {
        PooledTrial ToPool(StudyRow row) => new(
            withoutDoubted ? ValuesOf(row).WithDoubtedEmpty() : ValuesOf(row),
            row.Side,
            IsClinicTest: row.Test is not null);

        var method = MethodCatalogue.Named(trials.FirstOrDefault()?.Method);
        var values = DoubtedPooling.Of(trials.ConvertAll(ToPool), [.. bothConditions.Select(ToPool)], method);
        foreach (var leg in trials.Where(row => row.Side is not null && row.Site?.IsLeg() == true).GroupBy(row => row.Side!.Value))
        {
            var ofLeg = DoubtedPooling.Of([.. leg.Select(ToPool)], [], method);
            foreach (var sided in SidedOutcome.OfOneLeg)
            {
                values.Set(sided[leg.Key], ofLeg[sided.Both]).Doubt(sided[leg.Key], ofLeg.WhyDoubted(sided.Both));
                if (ofLeg[sided.Both] is null && leg.Any(row => row.Outcomes[sided.Both] is not null))
                {
                    values.Set(sided.Both, null, "one leg's values were left out, and the other's is no mean of both");
                }
            }
        }

        return values;
    }

    public static int CountDoubted(IEnumerable<StudyRow> trials) => trials.Sum(row => ValuesOf(row).Doubted.Count());

    /// <summary>The table has no verdict, so a doubtful one becomes a doubt on each of its values.</summary>
    private static OutcomeValues ValuesOf(StudyRow row) => row.Verdict?.Usability == Usability.Doubtful
        ? row.Outcomes.WithDoubt(row.Outcomes.Outcomes, "its verdict is doubtful")
        : row.Outcomes;
}
