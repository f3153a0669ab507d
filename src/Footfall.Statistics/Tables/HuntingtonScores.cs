namespace Footfall.Statistics.Tables;

/// <summary>Adds the scores of Huntington's disease whose parts a table holds.</summary>
internal static class HuntingtonScores
{
    private static readonly Part Age = new(1, 120, "age", "age_years", "age_y", "age_yr");

    // Under 36 repeats there is no disease to be a burden.
    private static readonly Part Cag = new(36, 250, "cag", "cag_repeats", "cag_repeat", "cag_length", "caghigh");
    private static readonly Part Tfc = new(0, 13, "tfc", "uhdrs_tfc", "tfcscore", "total_functional_capacity");
    private static readonly Part Tms = new(0, 124, "tms", "uhdrs_tms", "motscore", "total_motor_score");
    private static readonly Part Sdmt = new(0, 110, "sdmt", "uhdrs_sdmt", "sdmt1");
    private static readonly Part StroopWord = new(
        0, 300, "stroop_word", "uhdrs_stroop_word", "stroop_word_reading", "swr", "swrt", "swrt1");

    private static readonly Score[] Scores =
    [
        new("disease_burden", "{0} × ({1} − 35.5)", [Age, Cag], parts => parts[0] * (parts[1] - 35.5)),
        new(
            "cuhdrs",
            "({0} − 10.4) / 1.9 − ({1} − 29.7) / 14.9 + ({2} − 28.4) / 11.3 + ({3} − 66.1) / 20.1 + 10",
            [Tfc, Tms, Sdmt, StroopWord],
            parts => (parts[0] - 10.4) / 1.9 - (parts[1] - 29.7) / 14.9 + (parts[2] - 28.4) / 11.3 + (parts[3] - 66.1) / 20.1 + 10),
    ];

    public static StudyTable AddTo(StudyTable table) => Scores.Aggregate(table, Add);

    private static StudyTable Add(StudyTable table, Score score)
    {
        Variable[] parts = [.. score.Parts.Select(part => table.Find(part.Names)).OfType<Variable>().Where(variable => !variable.IsText)];
        if (parts.Length < score.Parts.Length || table.Find(score.Name) is not null)
        {
            return table;
        }

        var complete = Variable.Complete(table.Rows, parts);
        var values = new double?[table.Rows.Length];
        foreach (var row in complete)
        {
            double[] given = [.. parts.Select(part => part.Numbers[row]!.Value)];
            var isPossible = given.Zip(score.Parts).All(pair => pair.First >= pair.Second.Least && pair.First <= pair.Second.Most);

            // Rounded, so that people with the same score tie in a test of ranks.
            values[row] = isPossible ? Math.Round(score.Of(given), 9) : null;
        }

        var formula = string.Format(null, score.Formula, [.. parts.Select(part => part.Name)]);
        var outside = complete.Count(row => values[row] is null);
        var fault = parts.Select(part => part.Fault).FirstOrDefault(text => text is not null);
        return table.Adding(Variable.Of(score.Name, values) with { Fault = fault })
            .Noting($"{score.Name} was derived as {formula}. Check this against your protocol."
                + (outside > 0 ? $" Rows left empty because a part is out of its range, such as under 36 CAG repeats: {outside}." : ""));
    }

    private sealed record Part(double Least, double Most, params string[] Names);

    private sealed record Score(string Name, string Formula, Part[] Parts, Func<double[], double> Of);
}
