using Footfall.Devices.Tables;
using NodaTime;

namespace Footfall.Devices.References;

/// <summary>When a sensor was on or off the body, by something other than its own signal, in local time.</summary>
/// <param name="Worn">Outside these it was not worn. Null when the file only lists removals.</param>
/// <param name="Removed">In these it was not worn.</param>
/// <param name="Warnings">What had to be assumed.</param>
internal sealed record WearFile(
    IReadOnlyList<(LocalDateTime From, LocalDateTime To)>? Worn,
    IReadOnlyList<(LocalDateTime From, LocalDateTime To)> Removed,
    IReadOnlyList<string> Warnings)
{
    /// <summary>Reads a diary, or a file or folder of heart rates.</summary>
    /// <param name="path">The file or folder.</param>
    /// <param name="recording">The recording's name, which picks its rows from a diary of a whole study.</param>
    /// <param name="subject">Likewise, where the diary goes by subject.</param>
    /// <param name="options">What the file may leave unsaid.</param>
    public static WearFile Read(string path, string recording, string? subject = null, ReferenceOptions? options = null)
    {
        options ??= new();
        var file = FileProbe.Of(path);
        if (ReferenceFile.FormatOf(file) is not { } format)
        {
            return new WearDiary(Sheet.Read(path, WearDiary.Columns), options.DateOrder).Of(recording, subject);
        }

        var reference = format.Read(file, options);
        return reference.WornPeriods() is { } worn
            ? new(worn, [], reference.Warnings)
            : throw new BadInputException($"{file.Name} does not show when a device was worn. Give a wear diary, or Fitbit heart rate.");
    }

    public AnalysisOptions ApplyTo(AnalysisOptions options) =>
        options with { WornPeriods = Worn?.Select(OnTheClock).ToList(), RemovedPeriods = [.. Removed.Select(OnTheClock)] };

    private static (DateTime From, DateTime To) OnTheClock((LocalDateTime From, LocalDateTime To) period) =>
        (period.From.ToDateTimeUnspecified(), period.To.ToDateTimeUnspecified());
}
