using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Footfall.Devices.References;

/// <summary>Steps, or a heart rate, from a time as it is written and for so many minutes.</summary>
internal readonly record struct FitbitEntry(DateTime Written, int Minutes, double Value);

/// <summary>One Fitbit file, from the web API or from an account export.</summary>
internal sealed record FitbitEntries(bool IsHeartRate, bool IsAccountExport, IReadOnlyList<FitbitEntry> Entries)
{
    private const string ApiSteps = "activities-steps";
    private const string ApiHeart = "activities-heart";
    private const int MinutesPerDay = 1440;

    /// <summary>An account export has other files of just the same shape as its steps, which only their names tell apart.</summary>
    private static readonly string[] OtherMeasures = ["calories", "distance", "altitude", "minutes", "floors"];

    public static bool Recognises(FileProbe file, bool needsName)
    {
        var head = Encoding.UTF8.GetString(file.Head.AsSpan(0, Math.Min(file.Head.Length, 512))).TrimStart('\uFEFF');
        var text = string.Concat(head.Where(letter => !char.IsWhiteSpace(letter)));
        bool Has(string part) => text.Contains(part, StringComparison.Ordinal);
        bool IsNamed(string part) => file.Name.Contains(part, StringComparison.OrdinalIgnoreCase);
        return text.StartsWith('{')
            ? Has($"\"{ApiSteps}") || Has($"\"{ApiHeart}")
            : text.StartsWith("[{", StringComparison.Ordinal) && Has("\"dateTime\"")
                && (Has("\"bpm\"") || (!Has("\"value\":{") && (IsNamed("step") || (!needsName && !OtherMeasures.Any(IsNamed)))));
    }

    public static FitbitEntries Read(FileProbe file)
    {
        Limits.CheckUnpacked(file.Name, (file.Packed ?? file).Length, Limits.MaxWholeBytes);
        try
        {
            var bytes = file.ReadWhole("Download fewer days at a time.");
            using var stream = new MemoryStream(bytes.Array!, 0, bytes.Count);
            using var document = JsonDocument.Parse(stream, new() { MaxDepth = Limits.MaxNesting });
            return document.RootElement.ValueKind == JsonValueKind.Array ? FromExport(document.RootElement) : FromApi(document.RootElement);
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw Damage.Of(file.Name, "it is not Fitbit's JSON of steps or heart rate from end to end", error);
        }
    }

    private static FitbitEntries FromExport(JsonElement list)
    {
        var isHeartRate = list.EnumerateArray().First().GetProperty("value").ValueKind == JsonValueKind.Object;
        var entries = list.EnumerateArray().Select(entry => new FitbitEntry(
            Time(entry, "dateTime", "MM/dd/yy HH:mm:ss"),
            Minutes: 1,
            Number(isHeartRate ? entry.GetProperty("value").GetProperty("bpm") : entry.GetProperty("value"))));
        return new(isHeartRate, IsAccountExport: true, [.. entries]);
    }

    private static FitbitEntries FromApi(JsonElement root)
    {
        var key = root.TryGetProperty(ApiSteps, out _) ? ApiSteps : ApiHeart;
        var days = root.GetProperty(key).EnumerateArray().ToList();
        if (!root.TryGetProperty($"{key}-intraday", out var intraday) || intraday.GetProperty("dataset").GetArrayLength() == 0)
        {
            var totals = days.Where(_ => key == ApiSteps)
                .Select(day => new FitbitEntry(Time(day, "dateTime", "yyyy-MM-dd"), MinutesPerDay, Number(day.GetProperty("value"))));
            return new(key == ApiHeart, IsAccountExport: false, [.. totals]);
        }

        var date = Time(days.Single(), "dateTime", "yyyy-MM-dd");
        var minutes = intraday.TryGetProperty("datasetType", out var type) && type.ValueEquals("minute")
            ? (int)Math.Clamp(Number(intraday.GetProperty("datasetInterval")), 1, MinutesPerDay)
            : 1;
        var entries = intraday.GetProperty("dataset").EnumerateArray()
            .Select(entry =>
                new FitbitEntry(date + Time(entry, "time", "HH:mm:ss").TimeOfDay, minutes, Number(entry.GetProperty("value"))));
        return new(key == ApiHeart, IsAccountExport: false, [.. entries]);
    }

    private static DateTime Time(JsonElement entry, string key, string pattern)
    {
        var text = entry.GetProperty(key).GetString() ?? "";
        var time = DateTime.ParseExact(text, pattern, CultureInfo.InvariantCulture, DateTimeStyles.NoCurrentDateDefault);
        return time.Year < 2200 ? time : throw new FormatException();
    }

    private static double Number(JsonElement value) =>
        (value.ValueKind == JsonValueKind.String
            ? double.Parse(value.GetString()!, NumberStyles.Float, CultureInfo.InvariantCulture)
            : value.GetDouble())
        is >= 0 and < 1e6 and var number ? number : throw new FormatException();
}
