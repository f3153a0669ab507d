using Footfall.Devices.Binary;
using Footfall.Recordings;
using NodaTime;
using PureHDF;

namespace Footfall.Devices.Apdm;

/// <summary>The .h5 files of APDM's Opal sensors, in format versions 3 to 5.</summary>
internal sealed class OpalFormat : IDeviceFormat
{
    private const double MicrosecondS = 1e-6;

    public bool Recognises(FileProbe file) => file.Head is [0x89, (byte)'H', (byte)'D', (byte)'F', ..];

    public ISampleSource Open(FileProbe file, ReadOptions options)
    {
        using var hdf = new Hdf5File(file);
        var sensors = Sensors(hdf);
        if (sensors.Count == 0)
        {
            throw new BadInputException(
                $"{file.Name} is an HDF5 file without Opal signals. Give the recording itself, not an \"_Analysis.h5\" file of results.");
        }

        sensors = [.. sensors.OrderBy(sensor => !IsSound(hdf, sensor))];
        var label = Choice.Sensor(file.Name, [.. sensors.Select(sensor => (sensor.Label, sensor.Id))], options);
        var chosen = sensors.First(sensor => sensor.Label == label);
        if (hdf.Matrix(chosen.Acceleration) is not { Columns: 3 } acceleration || chosen.Disabled.Contains("Accelerometer"))
        {
            throw new BadInputException(
                $"{file.Name} holds no acceleration from the sensor \"{label}\". Choose another with ReadOptions.Sensor.");
        }

        var time = hdf.Matrix($"{chosen.Group}/Time") is { Columns: 1 } stored && stored.Rows == acceleration.Rows
            ? stored
            : throw Damage.Of(file.Name, "its times do not match its samples");
        var stamps = time.Head();
        var measuredHz = 1 / (StampedSignals.UsualStep(stamps) * MicrosecondS);
        var rateHz = Limits.CheckRate(file.Name, double.IsNaN(measuredHz) ? throw Damage.NoSamples(file.Name) : Math.Round(measuredHz, 1));

        // The median is safe from a wild first stamp. The timeline then finds the first sample.
        var zero = Math.Floor(stamps.Order().ElementAt(stamps.Length / 2) * MicrosecondS) is > 0 and < 1e10 and var seconds
            ? Instant.FromUnixTimeSeconds((long)seconds)
            : throw Damage.Of(file.Name, "its times are no dates");
        var signals = new StampedSignals(acceleration, 1 / StandardGravity.Mps2, rateHz);
        signals = signals with
        {
            Time = time,
            TimeZero = zero.ToUnixTimeSeconds() * 1e6,
            SecondsPerUnit = MicrosecondS,
            Gyroscope = chosen.Disabled.Contains("Gyroscope") ? null : signals.Matching(hdf.Matrix(chosen.Gyroscope), 3),
            DpsPerUnit = 180 / Math.PI,
            Celsius = signals.Matching(hdf.Matrix(chosen.Temperature), 1),
        };

        var hasLostGyroscope = signals.Gyroscope is null && !chosen.Disabled.Contains("Gyroscope")
            && hdf.Matrix(chosen.Gyroscope) is not null;
        var zone = options.TimeZone is null ? null : LocalClock.ParseZone(options.TimeZone);
        var offset = zone?.GetUtcOffset(zero) ?? chosen.UtcOffset;
        var info = new RecordingInfo
        {
            Name = file.Name,
            Format = "apdm-h5",
            Device = "APDM Opal",
            RateHz = rateHz,
            HasGyro = signals.Gyroscope is not null,
            Start = zero.WithOffset(offset ?? Offset.Zero).LocalDateTime,
            UtcOffset = offset ?? Offset.Zero,
            Zone = zone,
        }.WornAt(label);
        return new PacketSource(info, signals.Read)
        {
            Sensors = sensors.Select(sensor => sensor.Label).Leading(label),
            Warnings =
            [
                Damage.Unproven("Opal files"),
                .. hasLostGyroscope ? [Damage.UnmatchedGyroscope] : Array.Empty<string>(),
                .. sensors.Where(sensor => !IsSound(hdf, sensor)).Select(sensor => $"The sensor \"{sensor.Label}\" holds no samples."),
                .. offset is null
                    ? ["The file names no time zone, so its times are in UTC. Give ReadOptions.TimeZone."]
                    : Array.Empty<string>(),
            ],
        }.RequiringGravity(0.5, 3, "Export it as CSV, and give that with ReadOptions.Units.");
    }

    private static bool IsSound(Hdf5File hdf, Sensor sensor)
    {
        try
        {
            return !sensor.Disabled.Contains("Accelerometer") && hdf.Matrix(sensor.Acceleration) is { Columns: 3, Rows: > 1 };
        }
        catch (BadInputException)
        {
            return false;
        }
    }

    private static List<Sensor> Sensors(Hdf5File hdf)
    {
        var ids = hdf.Attribute(hdf.Root, "CaseIdList");
        var labels = hdf.Attribute(hdf.Root, "MonitorLabelList");
        var sensors = hdf.Guarded(() => hdf.Root.LinkExists("Sensors")
            ? hdf.Root.Group("Sensors").Children().OfType<IH5Group>().Select(group => InVersion5(hdf, group)).ToList()
            : [.. ids.Select((id, i) => InOlderVersion(id, labels.ElementAtOrDefault(i)))]);
        return sensors.ConvertAll(sensor =>
            sensors.Count(other => other.Label == sensor.Label) > 1 ? sensor with { Label = $"{sensor.Label} {sensor.Id}" } : sensor);
    }

    private static Sensor InOlderVersion(string id, string? label) => new(id, $"/{id}")
    {
        Label = string.IsNullOrEmpty(label) ? id : label,
        Acceleration = $"/{id}/Calibrated/Accelerometers",
        Gyroscope = $"/{id}/Calibrated/Gyroscopes",
        Temperature = $"/{id}/Calibrated/Temperature",
    };

    private static Sensor InVersion5(Hdf5File hdf, IH5Group group)
    {
        string Setting(string name)
        {
            try
            {
                return hdf.Attribute(hdf.Guarded(() => group.Get("Configuration")), name).FirstOrDefault("");
            }
            catch (BadInputException)
            {
                // One sensor's configuration can be unreadable while everything else is sound.
                return "";
            }
        }

        return new(group.Name, $"/Sensors/{group.Name}")
        {
            Label = Setting("Label 0") is { Length: > 0 } label ? label : group.Name,
            UtcOffset = HeaderFields.NumberIn(Setting("Timezone Offset")) is >= -18 and <= 18 and var hours
                ? Offset.FromSeconds((int)Math.Round(hours * 3600))
                : null,
            Disabled = [.. ((string[])["Accelerometer", "Gyroscope"]).Where(channel => Setting($"{channel} Enabled") == "0")],
        };
    }

    private sealed record Sensor(string Id, string Group)
    {
        public required string Label { get; init; }

        public string Acceleration { get; init; } = $"{Group}/Accelerometer";

        public string Gyroscope { get; init; } = $"{Group}/Gyroscope";

        public string Temperature { get; init; } = $"{Group}/Temperature";

        public Offset? UtcOffset { get; init; }

        public IReadOnlyList<string> Disabled { get; init; } = [];
    }
}
