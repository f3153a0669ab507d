using System.Net;
using Footfall.Outcomes;
using Footfall.Reports.Studies;
using Footfall.Studies.Results;

namespace Footfall.Reports.Tests.Studies;

/// <summary>Rows of a study, and their page.</summary>
internal static class StudyExamples
{
    public static Verdict Usable { get; } = new(Usability.Usable, []);

    public static string Page(params StudyRow[] rows) => Page(new StudyResults(["subject", "visit", "cohort"], rows));

    public static string Page(StudyResults study)
    {
        using var text = new StringWriter();
        StudyPage.Write(text, study);
        return text.ToString();
    }

    /// <summary>The markup of the section with this title, or null.</summary>
    public static string? Section(string page, string title) => WebUtility.HtmlDecode(page).Split("<section")
        .FirstOrDefault(section => section.Contains($"<h2>{title}</h2>", StringComparison.Ordinal));

    public static OutcomeValues AtCadence(double cadenceSpm) =>
        new OutcomeValues().Set(GaitOutcomes.Cadence, cadenceSpm).Set(GaitOutcomes.StrideTime, 120 / cadenceSpm);

    public static StudyRow Row(string name, double cadenceSpm, string subject = "", string visit = "", string cohort = "control") =>
        new(name, RecordingStatus.Ok)
        {
            Site = Site.Thigh,
            Test = ClinicTest.Walk,
            Method = "default",
            Verdict = Usable,
            HasPage = true,
            Cells = new Dictionary<string, string> { ["subject"] = subject, ["visit"] = visit, ["cohort"] = cohort },
            Outcomes = AtCadence(cadenceSpm),
        };

    public static StudyRow With(this StudyRow row, string column, string cell) =>
        row with { Cells = new Dictionary<string, string>(row.Cells) { [column] = cell } };
}
