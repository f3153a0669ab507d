using Footfall.Devices.Tables;
using Footfall.Results.Output;
using Footfall.Simulation;

namespace Footfall.App.Tests;

/// <summary>A user's home, with a folder of simulated recordings of two walks each at the thigh.</summary>
internal sealed class SmallStudy : IDisposable
{
    private readonly TempFolder home = new();

    public SmallStudy(int recordings)
    {
        Names = [.. Enumerable.Range(1, recordings).Select(number => $"P{number}")];
        foreach (var (index, name) in Names.Index())
        {
            var script = new Script().Stand(5).Walk(20 + index * index % 7).Stand(10).Walk(30 + index).Stand(5);
            Write($"{name}.csv", new Simulator(Site.Thigh), script);
        }
    }

    public string Home => home.Root;

    public string Folder => home["study"];

    public IReadOnlyList<string> Names { get; }

    public string this[string name] => Path.Combine(Folder, name);

    public void Write(string file, Simulator sensor, Script script) =>
        AtomicFile.Write(this[file], stream => PlainWriter.Write(sensor.Record(script).Source, stream, PlainFormat.Csv));

    public SmallStudy WithManifest(params string[] moreRows)
    {
        File.WriteAllLines(this["manifest.csv"], ["file,site", .. Names.Select(name => $"{name}.csv,thigh"), .. moreRows]);
        return this;
    }

    public AppProcess StartApp(params string[] words) => new(Home, ["--no-browser", .. words]);

    /// <summary>The cells of one column of a table in the study's folder.</summary>
    public string[] Column(string table, string name)
    {
        var sheet = Sheet.Read(this[table], name);
        return [.. sheet.Rows.Select(row => row[sheet.Require(name)])];
    }

    public void Dispose() => home.Dispose();
}
