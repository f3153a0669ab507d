using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Validation;

namespace Footfall.Statistics.Tests.Validation;

/// <summary>Results and references that are written out by the test, so that every figure can be worked out on paper.</summary>
internal sealed class ValidationFolder : IDisposable
{
    private const string Header = "kind,start_s,end_s,side,value";

    public TempFolder Files { get; } = new();

    public ValidateOptions Options => new(Files["results"], Files["references"]);

    public static IEnumerable<string> Landings(string side, params IEnumerable<double> timesS) =>
        timesS.Select(timeS => $"initial_contact,{timeS},,{side},");

    public static double? Figure(StudyValidation validation, string outcome, Statistic analysis, string subgroup = "")
    {
        var found = validation.Rows.Single(row => (row.Outcome, row.Analysis, row.Subgroup) == (outcome, analysis, subgroup));
        return found.Result.Estimate is { } value ? Math.Round(value, 6) : null;
    }

    public string Reference(string name, params IEnumerable<string> rows) =>
        Files.Write($"references/{name}", string.Join('\n', rows.Prepend(Header)));

    public void Result(
        string name, IEnumerable<string> rows, string site = "lower-back", string? side = null, string? start = null, double endS = 100,
        string method = "default")
    {
        Files.Write($"results/{name}/events.csv", string.Join('\n', rows.Prepend(Header)));
        Files.Write($"results/{name}/summary.json", $$"""
            {
              "format_version": 1, "recording": "{{name}}", "input": { "start": {{Json(start)}} }, "warnings": [],
              "method": { "name": "{{method}}" },
              "verdict": { "usability": "usable", "reasons": [] }, "analysed": { "start_s": 0, "end_s": {{endS}} },
              "options": { "site": "{{site}}", "side": {{Json(side)}}, "test": null, "trial": null, "time_zone": null },
              "outcomes": { "speed_mps": 1.1, "steps": 40 }
            }
            """);

        static string Json(string? text) => text is null ? "null" : $"\"{text}\"";
    }

    public void Dispose() => Files.Dispose();
}
