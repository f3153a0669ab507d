using Footfall.Results.Output;

namespace Footfall.Statistics.Validation;

/// <summary>What lies behind a validation's statistics, for finding the recordings that went badly.</summary>
internal static class ValidationTables
{
    public const string RecordingsStem = "validation_recordings";
    public const string PairsStem = "validation_pairs";

    public static void WriteRecordings(TableWriter table, IReadOnlyList<Scorecard> cards)
    {
        var figures = cards.Select(card => card.Figures.ToDictionary(figure => figure.Name, figure => (double?)figure.Value)).ToList();
        string[] names = [.. figures.SelectMany(own => own.Keys).Distinct()];
        table.Row(["recording", "subject", "subgroup", "aligned_by", "offset_s", "alignment_r", .. names]);
        foreach (var (card, own) in cards.Zip(figures))
        {
            var alignment = card.Alignment;
            table.Text(card.Recording).Text(card.Subject).Text(card.Subgroup).Text(alignment.By.Snake())
                .Time(alignment.By == AlignedBy.Nothing ? null : alignment.OffsetS).Number(alignment.R);
            Array.ForEach(names, name => table.Number(own.GetValueOrDefault(name)));
            table.EndRow();
        }
    }

    public static void WritePairs(TableWriter table, IReadOnlyList<Scorecard> cards)
    {
        table.Row("recording", "subject", "subgroup", "date", "outcome", "reference", "measured");
        foreach (var card in cards)
        {
            foreach (var pair in card.Pairs.Where(pair => pair.Grain >= Grain.Recording))
            {
                table.Text(card.Recording).Text(card.Subject).Text(card.Subgroup).Text(pair.Date).Text(pair.Outcome)
                    .Number(pair.Reference).Number(pair.Measured).EndRow();
            }
        }
    }
}
