using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Footfall.Outcomes;
using Footfall.Recordings;
using Footfall.Results.Output;

namespace Footfall.Results.Layout;

/// <summary>
/// summary.json, key for key and in order: what went in, how it was analysed, and what came out. Every release must read what
/// an earlier one wrote, so a new key is never required.
/// </summary>
internal sealed record SummaryFile
{
    public int FormatVersion { get; init; }

    public string? Tool { get; init; }

    public string? ToolVersion { get; init; }

    public required string Recording { get; init; }

    public required SummaryInput Input { get; init; }

    public required SummaryVerdict Verdict { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    public required SummaryMethod Method { get; init; }

    /// <summary>By the manifest's column names: what the user gave or, failing that, the file's header.</summary>
    public required JsonObject Options { get; init; }

    /// <summary>Every constant that was used, as a settings file holds them.</summary>
    public JsonObject? Settings { get; init; }

    /// <summary>Absent, like the next two, for a device's own totals.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public SummarySpan? Analysed { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public SummaryPreparation? Preparation { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public SummaryTest? Test { get; init; }

    /// <summary>Absent in free living.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<SummaryTrial>? Trials { get; init; }

    /// <summary>Absent without a diary of states.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<SummaryState>? States { get; init; }

    public required IReadOnlyDictionary<string, double?> Outcomes { get; init; }

    /// <summary>Why each doubted outcome may be wrong.</summary>
    public IReadOnlyDictionary<string, string>? Doubts { get; init; }

    public IReadOnlyList<SummaryDoubtedSpan>? DoubtedSpans { get; init; }

    /// <summary>Absent without corrections.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public SummaryReview? Review { get; init; }

    public IReadOnlyDictionary<string, string>? WhyEmpty { get; init; }

    public IReadOnlyDictionary<string, string>? Experimental { get; init; }

    [JsonIgnore]
    public Site? Site => SiteNames.TryParse(Option("site"))?.Site;

    [JsonIgnore]
    public Side? Side => SiteNames.TryParseSide(Option("side"));

    /// <summary>The summary of this or any earlier release.</summary>
    public static SummaryFile Read(string path)
    {
        try
        {
            using var json = JsonDocument.Parse(File.ReadAllBytes(path));
            RequireKnownFormat(json.RootElement);
            return json.Deserialize(SummaryJson.Default.SummaryFile) ?? throw new JsonException();
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new BadInputException($"{path} is damaged, or is not Footfall's. Analyse the recording again.", error);
        }
        catch (BadInputException error)
        {
            throw new BadInputException($"{path}: {error.Message}", error);
        }
    }

    public static void RequireKnownFormat(JsonElement root)
    {
        if (root.TryGetProperty("format_version", out var stored) && stored.ValueKind == JsonValueKind.Number
            && stored.TryGetInt32(out var version) && version > Layout.Tool.FormatVersion)
        {
            throw new BadInputException(
                $"A newer Footfall wrote it, in format {version}. "
                + $"Footfall {Layout.Tool.Version} reads format {Layout.Tool.FormatVersion}: update Footfall.");
        }
    }

    public void Write(Stream stream) => Json.Write(stream, json => JsonSerializer.Serialize(json, this, SummaryJson.Default.SummaryFile));

    /// <summary>An option that is a word; null if it was not given.</summary>
    public string? Option(string column) => Options[column] is JsonValue value && value.TryGetValue(out string? text) ? text : null;

    public OutcomeValues Values() => ValuesOf(Outcomes, Doubts);

    /// <summary>The outcomes that have a value, with their doubts. Those that this release lacks are passed over.</summary>
    public static OutcomeValues ValuesOf(IReadOnlyDictionary<string, double?> outcomes, IReadOnlyDictionary<string, string>? doubts)
    {
        var values = new OutcomeValues();
        foreach (var (name, value) in outcomes)
        {
            if (value is not null && Catalogue.Find(name) is { } outcome)
            {
                values.Set(outcome, value).Doubt(outcome, doubts?.GetValueOrDefault(name));
            }
        }

        return values;
    }
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, RespectNullableAnnotations = true)]
[JsonSerializable(typeof(SummaryFile))]
internal sealed partial class SummaryJson : JsonSerializerContext;
