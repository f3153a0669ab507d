using System.CommandLine;
using Footfall.Cli.Terminal;
using Footfall.Devices;
using Footfall.Devices.Tables;
using Footfall.Results.Output;
using Footfall.Studies.Options;
using Footfall.Studies.Storage;

namespace Footfall.Cli.Commands;

internal sealed class ConvertCommand : FootfallCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A device's file, or a table of samples" };
    private readonly Option<string> output =
        new("--out", "-o") { Description = "A .csv, .csv.gz or .parquet file", HelpName = "FILE", Required = true };
    private readonly Option<bool> clock = Switch("--clock", "Write date-times in place of seconds, so that days keep their dates");
    private readonly Option<bool> force = Switch("--force", "Replace a file that this command did not write");
    private readonly RecordingFlags reading;

    public ConvertCommand()
        : base(
            "convert",
            "Write a file's samples as a plain table, in g and deg/s.",
            "footfall convert P01.gt3x --out P01.csv",
            "footfall convert P01.cwa --clock --out P01.parquet")
    {
        Add(file);
        AddOptions(output, clock, force);
        reading = new(this, RecordingOption.OfReading);
    }

    protected override int Run(ParseResult given)
    {
        var (from, to) = (given.GetRequiredValue(file), given.GetRequiredValue(output));
        var format = PlainWriter.FormatOf(to);
        var source = RecordingFile.Open(from, reading.Read(given).ForReading());
        if (File.Exists(to) && (RealPath.Key(to) == RealPath.Key(from) || RealPath.Key(Path.Combine(to, "..")) == RealPath.Key(from)))
        {
            throw new BadInputException($"--out {to} is the input itself, which is never changed. Choose another name.");
        }

        if (File.Exists(to) && new FileInfo(to).Length > 0 && !given.GetValue(force) && !ConvertedFiles.Holds(to))
        {
            throw new BadInputException(
                $"--out {to} exists, and may hold your own work. Choose another name, or give --force to replace it.");
        }

        using var interruption = new Interruption();
        AtomicFile.Write(
            to, stream => TerminalText.Note(PlainWriter.Write(source, stream, format, given.GetValue(clock), interruption.Token)));
        ConvertedFiles.Add(to);
        Console.WriteLine($"Samples: {Path.GetFullPath(to)}");
        return ExitStatus.Done;
    }
}
