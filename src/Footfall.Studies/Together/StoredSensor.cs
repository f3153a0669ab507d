using System.Globalization;
using Footfall.Events;
using Footfall.Recordings;
using Footfall.Results.Output;
using Footfall.Studies.Manifests;
using Footfall.Studies.Options;
using Footfall.Studies.Results;
using Footfall.Together;

namespace Footfall.Studies.Together;

/// <summary>Reads back what combining needs of an analysed recording.</summary>
internal static class StoredSensor
{
    private const string SharedClockColumn = "shared_clock";

    public static WornSensor Read(StudyEntry entry, StudyRow row, string studyFolder) =>
        new(row.Recording, row.Site!.Value, row.Side, new UnopenedSource(entry), new(row.Verdict!, row.Outcomes))
        {
            Strides = [.. StridesIn(Path.Combine(studyFolder, row.Recording, "strides.csv"))],
            Trials =
            [
                .. row.Trials.Select(trial =>
                    new SensorTrial(trial.Verdict, trial.Outcomes) { Test = trial.Test, Condition = trial.Condition, Span = trial.Span }),
            ],
            Method = row.Method ?? "",
            File = $"{RealPath.Key(entry.Path)}\0{entry.Options[RecordingOption.Trial]}",
            SharesClock = SharesClock(row),
        };

    private static bool? SharesClock(StudyRow row) => row.Cell(SharedClockColumn)?.ToUpperInvariant() switch
    {
        null or "NA" => null,
        "YES" or "Y" or "TRUE" or "1" => true,
        "NO" or "N" or "FALSE" or "0" => false,
        _ => throw new BadInputException(
            $"The manifest's {SharedClockColumn} for {row.Recording} is \"{row.Cell(SharedClockColumn)}\". "
            + "Write yes or no, or leave it empty."),
    };

    /// <summary>The file is Footfall's own, with no quoted cell, and may hold a million rows.</summary>
    private static IEnumerable<Stride> StridesIn(string path)
    {
        using var reader = File.OpenText(path);
        var columns = (reader.ReadLine() ?? "").Split(',');
        while (reader.ReadLine()?.Split(',') is { } cells)
        {
            string Cell(string column) => cells[Array.IndexOf(columns, column)];
            double Number(string column) => Cell(column) is "" ? double.NaN : double.Parse(Cell(column), CultureInfo.InvariantCulture);

            yield return new(new(Number("start_s"), Number("end_s")), SiteNames.TryParseSide(Cell("side")))
            {
                Bout = (int)Number("bout"),
                StanceS = (float)Number("stance_time_s"),
                IsSelected = Cell("selected") == "true",
            };
        }
    }

    /// <summary>Most sensors' files are not needed again, and a device's own totals have no signal to open.</summary>
    private sealed class UnopenedSource(StudyEntry entry) : ISampleSource
    {
        private readonly Lazy<ISampleSource> source = new(entry.Open);

        public RecordingInfo Info => source.Value.Info;

        public IEnumerable<SampleBlock> Read(ReadLog log) => source.Value.Read(log);
    }
}
