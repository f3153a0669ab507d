using Footfall.Devices.Binary;
using Footfall.Devices.Matlab;
using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices.MobiliseD;

/// <summary>The signals in a Mobilise-D data.mat, with the heights from the infoForAlgo.mat beside it.</summary>
internal static class MobiliseDSignals
{
    public static ISampleSource Open(FileProbe file, MobiliseDFile mat, ReadOptions options)
    {
        var trial = mat.Choose(options.Trial, options.TakesFirst, trial => SensorsOf(trial).Count > 0, "a sensor's signal");
        var sensors = SensorsOf(trial);
        var label = Choice.Sensor(file.Name, sensors.ConvertAll(name => (name, name)), options);
        var signals = Signals(file.Name, trial.Value["SU"][label]);

        var usersZone = options.TimeZone is null ? null : LocalClock.ParseZone(options.TimeZone);
        var start = trial.Start(usersZone) ?? (signals is { Time: not null, TimeZero: > 1e8 and < 1e10 }
            ? Instant.FromUnixTimeMilliseconds((long)Math.Round(signals.TimeZero * 1000))
                .InZone(trial.Zone ?? usersZone ?? DateTimeZone.Utc).ToOffsetDateTime()
            : null);
        var warnings = mat.Warnings.ToList();
        if (signals.Gyroscope is null && trial.Value["SU"][label]["Gyr"].Matrix is not null)
        {
            warnings.Add(Damage.UnmatchedGyroscope);
        }

        var (heightM, sensorHeightM) = Heights(file, trial, warnings);
        var info = new RecordingInfo
        {
            Name = file.Name,
            Format = MobiliseDFile.Format,
            RateHz = signals.RateHz,
            HasGyro = signals.Gyroscope is not null,
            Start = start?.LocalDateTime,
            UtcOffset = start?.Offset,
            Zone = trial.Zone,
            HeightM = heightM,
            SensorHeightM = label == "LowerBack" ? sensorHeightM : null,
        }.WornAt(label);
        return new PacketSource(info, signals.Read)
        {
            Sensors = sensors.Leading(label),
            Trials = mat.Trials.Where(other => SensorsOf(other).Count > 0).Select(other => other.Name).Leading(trial.Name),
            Warnings = warnings,
        }.RequiringGravity(
            0.5, 3, "The Mobilise-D layout has acceleration in g: convert it, or export a table and give ReadOptions.Units.");
    }

    private static List<string> SensorsOf(MobiliseDTrial trial) =>
        [.. trial.Value["SU"].Fields.Where(sensor => sensor.Value["Acc"].Matrix is { Columns: 3 }).Select(sensor => sensor.Name)];

    private static StampedSignals Signals(string name, MatValue sensor)
    {
        var stamps = sensor["Timestamp"].Matrix?.Head() ?? [];
        var stampedHz = 1 / StampedSignals.UsualStep(stamps);
        var rateHz = sensor["Fs"]["Acc"].Number ?? sensor["Fs"].Number
            ?? (double.IsFinite(stampedHz) ? Math.Round(stampedHz, 1) : throw Damage.Of(name, "its sample rate is lost"));
        var signals = new StampedSignals(sensor["Acc"].Matrix!, GPerUnit: 1, Limits.CheckRate(name, rateHz));

        // The stamps show gaps, but only if they are seconds and fine enough to tell samples apart.
        var areUsable = Math.Abs(stampedHz / rateHz - 1) < 0.05 && double.IsFinite(stamps[0]);
        return signals with
        {
            Gyroscope = signals.Matching(sensor["Gyr"].Matrix, 3),
            Time = areUsable ? signals.Matching(sensor["Timestamp"].Matrix, 1) : null,
            TimeZero = stamps.FirstOrDefault(),
        };
    }

    private static (double? HeightM, double? SensorHeightM) Heights(FileProbe file, MobiliseDTrial trial, List<string> warnings)
    {
        try
        {
            return MobiliseDFile.Beside(file)?.Heights(trial.Visit) ?? default;
        }
        catch (BadInputException error)
        {
            warnings.Add($"No height was taken from the file beside it. {error.Message}");
            return default;
        }
    }
}
