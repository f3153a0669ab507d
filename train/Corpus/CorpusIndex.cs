using System.Numerics;
using Footfall.Devices.Tables;

namespace Footfall.Train.Corpus;

/// <summary>Lists the recordings of the datasets that datasets.csv names.</summary>
internal static class CorpusIndex
{
    public static IReadOnlyList<CorpusRecording> Read(string corpus, SampleStore store)
    {
        var recordings = Datasets(corpus).SelectMany(dataset => Recordings(dataset, Path.Combine(corpus, dataset.Name), store)).ToList();
        foreach (var recording in recordings)
        {
            recording.Twin = TwinOf(recording, recordings);
        }

        return recordings;
    }

    public static IEnumerable<Dataset> Datasets(string corpus)
    {
        var sheet = Sheet.Read(Path.Combine(corpus, "datasets.csv"));
        var (name, people, train) = (sheet.Require("dataset"), sheet.Require("people"), sheet.Require("train"));
        return sheet.Rows.Select(row => new Dataset(row[name], row[people], row[train] == "yes"));
    }

    /// <summary>The curved walks have contacts only beside their trunk recordings, and only an ankle shows the other's steps.</summary>
    private static CorpusRecording? TwinOf(CorpusRecording one, List<CorpusRecording> all)
    {
        bool IsSameWalk(CorpusRecording other) => other.Person == one.Person && other.DurationS == one.DurationS;
        return one.Dataset.Name == "stanford-fog" && one.Site.IsLeg()
            ? all.Find(other => other.Dataset.Name == "stanford-pd-trunk" && IsSameWalk(other))
            : one.Task == DerivedMarks.FreezingCourse ? all.Find(other => other.Site == Site.Ankle && IsSameWalk(other))
            : null;
    }

    private static IEnumerable<CorpusRecording> Recordings(Dataset dataset, string folder, SampleStore store)
    {
        var sheet = Sheet.Read(Path.Combine(folder, "recordings.csv"));
        foreach (var row in sheet.Rows)
        {
            string Text(string column) => row[sheet.Require(column)];
            double? Number(string column) => sheet.Number(row, sheet.Require(column));
            yield return new(store)
            {
                Dataset = dataset,
                Folder = folder,
                Name = Text("recording"),
                Subject = Text("subject"),
                Task = Text("task"),
                RateHz = Number("rate_hz") ?? 0,
                DurationS = Number("duration_s") ?? 0,
                Placement = new(Enum.GetValues<Site>().Single(site => site.Kebab() == Text("site")))
                {
                    Side = Reference.SideOf(Text("side")),
                    Up = Axis(Text("up_axis")),
                    Forward = Axis(Text("forward_axis")),
                    HeightM = Number("height_m"),
                    SensorHeightM = Number("sensor_height_m"),
                },
            };
        }
    }

    private static Vector3? Axis(string text) =>
        text is [var sign, var name] ? Vector3.Zero.WithElement(name - 'x', sign == '-' ? -1 : 1) : null;
}
