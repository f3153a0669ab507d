using System.Text.Json;
using Footfall.Devices;
using Footfall.Devices.Tables;
using Footfall.Pipeline;
using Footfall.Results.Layout;
using Footfall.Results.Output;

namespace Footfall.Studies.Options;

/// <summary>The constants of the analysis as JSON, with nested or dotted names.</summary>
internal static class SettingsFile
{
    private const int MaxBytes = 4 << 20;

    /// <summary>Reads a settings file, or the settings of an earlier summary.json.</summary>
    public static Dictionary<string, string> Read(string path)
    {
        var file = FileProbe.Of(path);
        if (file.IsFolder || file.Length > MaxBytes)
        {
            throw new BadInputException($"{path} is not a settings file. Start from what \"footfall settings\" prints.");
        }

        var bytes = File.ReadAllBytes(path);
        var (encoding, markBytes) = TextEncodings.Detect(bytes);
        var values = new Dictionary<string, string>();
        try
        {
            var forgiving = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
            using var json = JsonDocument.Parse(encoding.GetString(bytes.AsSpan(markBytes)), forgiving);
            if (json.RootElement.ValueKind != JsonValueKind.Object)
            {
                throw new BadInputException("It must hold names and values between { and }, as \"footfall settings\" prints them.");
            }

            SummaryFile.RequireKnownFormat(json.RootElement);
            Collect(json.RootElement.TryGetProperty("settings", out var settings) ? settings : json.RootElement, "", values);
            Settings.Check(values);
            return values;
        }
        catch (JsonException error)
        {
            throw new BadInputException(
                $"{path}, line {error.LineNumber + 1}, is not valid JSON. Check its quotes, commas and decimal points.", error);
        }
        catch (BadInputException error)
        {
            throw new BadInputException($"{path}: {error.Message}", error);
        }
    }

    /// <summary>These have no one default: each method brings its own rule.</summary>
    public static bool IsOfValidDays(string name) => name.StartsWith("valid_days.", StringComparison.Ordinal);

    /// <summary>Writes the settings as the properties of the open object.</summary>
    public static void Write(Utf8JsonWriter json, IEnumerable<Setting> settings)
    {
        foreach (var setting in settings)
        {
            json.Value(setting.Name, setting.Value);
        }
    }

    private static void Collect(JsonElement element, string name, Dictionary<string, string> values)
    {
        if (element.ValueKind == JsonValueKind.Object)
        {
            foreach (var property in element.EnumerateObject().Where(property => property.Name != "format_version"))
            {
                Collect(property.Value, name.Length == 0 ? property.Name : $"{name}.{property.Name}", values);
            }
        }
        else if (element.ValueKind is JsonValueKind.Array or JsonValueKind.Null)
        {
            throw new BadInputException($"\"{name}\" must be one number, one word, true or false.");
        }
        else if (!values.TryAdd(name, element.ValueKind == JsonValueKind.String ? element.GetString()! : element.GetRawText()))
        {
            throw new BadInputException($"\"{name}\" is set twice. Keep one.");
        }
    }
}
