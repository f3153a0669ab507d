using System.Globalization;
using Footfall.Devices.Tables;
using Footfall.Recordings;
using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Simulation;
using Footfall.Studies.Options;
using Footfall.Studies.Results;
using NodaTime;

namespace Footfall.Studies.Manifests;

/// <summary>Writes the simulated study as a user's would be: raw files, a manifest, and the true events to validate against.</summary>
internal static class DemoFiles
{
    public const string FolderName = "simulated";

    public static Study Write(string studyFolder)
    {
        var recordings = DemoStudy.ClinicVisits();
        WriteRecordings(studyFolder, recordings);
        CsvWriter.WriteFile(Path.Combine(studyFolder, FolderName, DemoStudy.MarksName), table => WriteMarks(table, recordings));
        AtomicFile.WriteText(Path.Combine(studyFolder, FolderName, NoteOf(DemoStudy.AtHome())), text => text.WriteLine(
            "The days at home are simulated while they are analysed, and are not saved. So they are not in manifest.csv."));
        return Read(studyFolder);
    }

    /// <summary>Returns the path of their manifest.</summary>
    public static string WriteRecordings(string studyFolder, IReadOnlyList<DemoRecording> recordings)
    {
        var folder = Path.Combine(studyFolder, FolderName);
        var manifest = Path.Combine(folder, "manifest.csv");
        if (File.Exists(Path.Combine(studyFolder, ResultNames.Outcomes)) && !File.Exists(manifest))
        {
            throw new BadInputException($"{studyFolder} holds the results of another study. Choose another --out for the demo.");
        }

        Parallel.ForEach(recordings, recording =>
        {
            var (path, hasClock) = (Path.Combine(folder, $"{recording.Name}.csv"), recording.Source.Info.Start is not null);
            AtomicFile.Write(path, stream => PlainWriter.Write(recording.Source, stream, PlainFormat.Csv, hasClock));
            EventsWriter.WriteFile(Path.Combine(folder, $"{recording.Name}.ref.csv"), recording.Events);
        });
        CsvWriter.WriteFile(manifest, table =>
        {
            table.Row([StudyColumns.File, .. recordings[0].Columns.Select(column => column.Name)]);
            foreach (var recording in recordings)
            {
                table.Row([$"{recording.Name}.csv", .. recording.Columns.Select(column => column.Value)]);
            }
        });

        return manifest;
    }

    /// <summary>The study that <see cref="Write"/> left in this folder: its manifest, and the days at home.</summary>
    public static Study Read(string studyFolder)
    {
        var folder = Path.Combine(studyFolder, FolderName);
        var study = Manifest.Read(Path.Combine(folder, "manifest.csv"), OptionValues.None);
        return study with { Entries = [.. study.Entries, AtHome(folder)] };
    }

    private static void WriteMarks(TableWriter table, IEnumerable<DemoRecording> recordings)
    {
        static string Spelt(LocalTime time) => time.ToString("HH:mm:ss", CultureInfo.InvariantCulture);

        table.Row(StudyColumns.Recording, "test", "start", "end", "condition", "distance_m");
        foreach (var recording in recordings)
        {
            foreach (var mark in recording.Marks)
            {
                var when = (GivenSpan.TimesOfDay)mark.When;
                table.Text(recording.Name).Text(OptionText.NameOf(mark.Test)).Text(Spelt(when.Start)).Text(Spelt(when.End))
                    .Text(mark.Condition).Number(mark.DistanceM).EndRow();
            }
        }
    }

    /// <summary>Days of samples would fill over 100 MB, so a note stands in for their file.</summary>
    private static string NoteOf(DemoRecording home) => $"{home.Name}.txt";

    private static StudyEntry AtHome(string folder)
    {
        var home = DemoStudy.AtHome();
        var note = NoteOf(home);
        var cells = home.Columns.Append((StudyColumns.Recording, home.Name)).Append((StudyColumns.File, note)).ToDictionary();
        var options = RecordingOption.All.Where(option => cells.GetValueOrDefault(option.Column, "").Length > 0)
            .Aggregate(OptionValues.None, (values, option) => values.With(option, cells[option.Column]));
        return new(Path.Combine(folder, note), options, cells) { Simulated = (SimulatedSource)home.Source };
    }
}
