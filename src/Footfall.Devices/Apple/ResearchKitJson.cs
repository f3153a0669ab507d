using System.Text;
using System.Text.Json;
using Footfall.Devices.Tables;
using Footfall.Recordings;

namespace Footfall.Devices.Apple;

/// <summary>The accelerometer or device-motion samples that ResearchKit apps such as mPower save: a list of objects.</summary>
internal sealed class ResearchKitJson : IDeviceFormat
{
    private const string Time = "timestamp";

    private static readonly string[] Axes = ["x", "y", "z"];

    public bool Recognises(FileProbe file)
    {
        var head = Encoding.UTF8.GetString(file.Head.AsSpan(0, Math.Min(file.Head.Length, 2048))).TrimStart('\uFEFF').TrimStart();
        return head is ['[' or '{', ..] && Axes.Append(Time).All(key => head.Contains($"\"{key}\"", StringComparison.Ordinal));
    }

    public ISampleSource Open(FileProbe file, ReadOptions options)
    {
        var bytes = file.ReadWhole("Split it, or convert it to CSV.").AsMemory();
        try
        {
            bytes = bytes.Span.StartsWith(Encoding.UTF8.Preamble) ? bytes[3..] : bytes;
            using var document = JsonDocument.Parse(bytes, new() { MaxDepth = Limits.MaxNesting });
            var list = document.RootElement.ValueKind == JsonValueKind.Array
                ? document.RootElement
                : document.RootElement.EnumerateObject().First(field => field.Value.ValueKind == JsonValueKind.Array).Value;
            return Open(file.Name, list.EnumerateArray().ToLookup(SensorOf), options);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw Damage.Of(file.Name, "it is not a JSON list of samples from end to end", error);
        }
    }

    private static TableSource Open(string name, ILookup<string, JsonElement> sensors, ReadOptions options)
    {
        var samples = sensors[""].Concat(sensors["accelerometer"]).ToList();
        string[] parts = samples.Exists(sample => sample.TryGetProperty("userAcceleration", out _))
            ? ["userAcceleration", "gravity", "rotationRate"]
            : [""];
        var table = Table(name, samples, parts);
        var header = Header.Find(table) is { Rows.Count: > 0 } found
            ? found
            : throw new BadInputException($"{name} holds no samples of the accelerometer. Give the task's accelerometer or motion file.");
        var source = PlainTable.Open(table, header, new() { Format = "researchkit-json", GyroUnitDps = Units.RadiansPerS }, options);
        if (!source.Info.HasGyro && Array.Find(["rotationRate", "gyro"], sensors.Contains) is { } gyroscope)
        {
            var layout = new TableLayout(2, 4, [1, 2, 3]) { Stamp = source.Layout.Stamp, GyroUnitDps = Units.RadiansPerS };
            source = source.WithGyroscope(Table(name, [.. sensors[gyroscope]], [""]), () => layout);
        }

        // The same layout from Android is in m/s2, and has the usual sign.
        var info = source.Info with { IsAccelerationNegated = source.Layout.AccUnitG == 1, Device = "Phone (ResearchKit)" };
        return source with { Info = info };
    }

    /// <summary>Later apps keep the samples of all sensors in one list.</summary>
    private static string SensorOf(JsonElement sample) =>
        sample.TryGetProperty("sensorType", out var type) ? type.GetString() ?? "" : sample.TryGetProperty("stepPath", out _) ? "mark" : "";

    /// <summary>A part is an object of x, y and z within each sample. The empty one is the sample itself.</summary>
    private static NumberTable Table(string name, List<JsonElement> samples, string[] parts)
    {
        var paths = parts.Where(part => part.Length == 0 || samples[0].TryGetProperty(part, out _))
            .SelectMany(part => Axes.Select(axis => (Part: part, Key: axis))).Prepend((Part: "", Key: Time)).ToList();
        double[][] columns = [.. paths.Select(path => samples.Select(sample => Number(sample, path.Part, path.Key)).ToArray())];
        return new(name, paths.ConvertAll(path => $"{path.Part} {path.Key}".Trim()), _ => [columns]);
    }

    private static double Number(JsonElement sample, string part, string key) =>
        (part.Length == 0 || sample.TryGetProperty(part, out sample)) && sample.ValueKind == JsonValueKind.Object
        && sample.TryGetProperty(key, out var value)
            ? value.ValueKind == JsonValueKind.Number ? value.GetDouble() : WrittenNumber.Parse(value.ToString()) ?? double.NaN
            : double.NaN;
}
