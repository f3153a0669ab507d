using System.Globalization;
using System.Numerics;
using System.Text.Encodings.Web;
using System.Text.Json;
using NodaTime;

namespace Footfall.Results.Output;

/// <summary>Writes JSON that is the same on every system, with null for unknown.</summary>
internal static class Json
{
    public static void Write(Stream stream, Action<Utf8JsonWriter> writeValue)
    {
        using (var json = new Utf8JsonWriter(
            stream, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            writeValue(json);
        }

        stream.Write("\n"u8);
    }

    public static void WriteObject(Stream stream, Action<Utf8JsonWriter> writeProperties) => Write(stream, json =>
    {
        json.WriteStartObject();
        writeProperties(json);
        json.WriteEndObject();
    });

    /// <summary>A list with an object for each item.</summary>
    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeProperties)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeProperties(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>A measured number, rounded as in the tables.</summary>
    public static void Number(this Utf8JsonWriter json, string name, double? value) =>
        json.Value(name, value is { } known && double.IsFinite(known) ? Rounding.ToDigits(known) : null);

    public static void Time(this Utf8JsonWriter json, string name, double? timeS) =>
        json.Value(name, timeS is { } known ? Rounding.ToDecimals(known, 3) : null);

    public static void Span(this Utf8JsonWriter json, Interval? span)
    {
        json.Time("start_s", span?.StartS);
        json.Time("end_s", span?.EndS);
    }

    /// <summary>A clock's time in ISO form, to the millisecond and without a zone.</summary>
    public static string Iso(LocalDateTime time) =>
        time.PlusTicks(5000).ToDateTimeUnspecified().ToString("yyyy-MM-dd'T'HH:mm:ss.fff", CultureInfo.InvariantCulture);

    public static void Value(this Utf8JsonWriter json, string name, object? value)
    {
        json.WritePropertyName(name);
        Write(json, value);
    }

    private static void Write(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case null:
                json.WriteNullValue();
                break;
            case string text:
                json.WriteStringValue(text);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case LocalDateTime time:
                json.WriteStringValue(Iso(time));
                break;
            case Vector3 vector:
                Write(json,
                    new object[] { Rounding.ToDecimals(vector.X, 6), Rounding.ToDecimals(vector.Y, 6), Rounding.ToDecimals(vector.Z, 6) });
                break;
            case IEnumerable<object> items:
                json.WriteStartArray();
                foreach (var item in items)
                {
                    Write(json, item);
                }

                json.WriteEndArray();
                break;
            default:
                json.WriteNumberValue(Convert.ToDouble(value, CultureInfo.InvariantCulture));
                break;
        }
    }
}
