using System.Collections.Concurrent;
using Footfall.App.Folders;
using Footfall.App.Work;
using Footfall.Devices;
using Footfall.Reports.Shell;
using Footfall.Results.Output;
using Footfall.Studies.Options;
using Footfall.Studies.Results;

namespace Footfall.App.Steps;

/// <summary>What "footfall inspect" finds in a file, short enough for a cell.</summary>
internal sealed record FileContents(string Text, IReadOnlyList<string> Warnings, bool IsFault = false, bool StatesSite = false)
{
    private static readonly ConcurrentDictionary<string, FileContents> Seen = new();

    /// <summary>For a grid of one row, whose other cells may say how to read the file.</summary>
    public static FileContents Of(ManifestGrid row, StudyLayout layout, CancellationToken cancellation)
    {
        var path = layout.Locate(row.Cell(0, StudyColumns.File));
        try
        {
            if (!layout.Chosen.HoldAllOf(path))
            {
                throw ChosenFolders.Outside(path);
            }

            var reading = RecordingOption.OfReading.Where(option => option != RecordingOption.Site && row.Cell(0, option.Column) != "")
                .Aggregate(OptionValues.None, (values, option) => values.With(option, row.Cell(0, option.Column))).ForReading();
            return Seen.GetOrAdd($"{FileStamp.Of(path)} {reading}", _ => Of(Inspection.Of(path, reading, cancellation), reading.Trial));
        }
        catch (BadInputException fault)
        {
            return new(AppWording.Of(fault), [], IsFault: true);
        }
    }

    private static FileContents Of(Inspection found, string? trial)
    {
        string?[] facts =
        [
            trial,
            found.DurationS is { } durationS ? Words.Duration(durationS) : null,
            found.RateHz is { } rateHz ? Numbers.WithUnit(Math.Round(rateHz, 1), "Hz") : null,
            found.Holds ?? (found.HasGyro ? "with gyroscope" : null),
            found.Device ?? found.Format,
            found.Start is { } start ? "from " + Json.Iso(start)[..16].Replace('T', ' ') : null,
            found.Gaps.Count > 0 ? Numbers.Count(found.Gaps.Count, "gap") : null,
            found.Sensors.Count > 1 ? $"sensors {string.Join(", ", found.Sensors)}" : null,
        ];
        return new(
            string.Join(" · ", facts.OfType<string>()),
            [.. found.Warnings.Select(AppWording.Of)],
            StatesSite: found.Site is not null || found.Holds is not null);
    }
}
