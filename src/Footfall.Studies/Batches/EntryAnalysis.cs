using Footfall.Devices;
using Footfall.Devices.References;
using Footfall.Pipeline;
using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Results.Wording;
using Footfall.Signals;
using Footfall.Studies.Diaries;
using Footfall.Studies.Manifests;
using Footfall.Studies.Options;
using Footfall.Studies.Results;
using Footfall.Walking;

namespace Footfall.Studies.Batches;

/// <summary>Opens a recording and the files that go with it, and analyses it.</summary>
internal sealed class EntryAnalysis(StudyEntry entry, BatchOptions batch)
{
    private const string ThresholdSetting = "goubault2024.walking.threshold_g";
    private const double MinTableS = 5;
    private const double MaxTableS = 600;

    /// <summary>A higher threshold than this comes from handling, and no walk would pass it.</summary>
    private const double MaxThresholdG = 1;

    /// <summary>Does the work now. The files that it gives still need the inputs' hashes, which are taken meanwhile.</summary>
    public Func<SummaryBuilder, IEnumerable<OutputFile>> Run(int threads, Action<double> progress, CancellationToken cancellation)
    {
        var reading = entry.Options.ForReading();
        var asReference = new ReferenceOptions
        {
            TimeZone = reading.TimeZone,
            DateOrder = reading.DateOrder,
            TimesAreUtc = entry.Options[RecordingOption.FitbitTimes] is { } clock ? clock == "utc" : null,
        };
        var wear = entry.Options[RecordingOption.Wear] is { } diary
            ? WearFile.Read(diary, entry.Name, entry.Subject, asReference)
            : new(null, [], []);
        var options = wear.ApplyTo(entry.Options.ForAnalysis()) with
        {
            Settings = batch.Settings,
            Corrections = [.. entry.Corrections.Where(row => row.Stands).Select(row => row.Correction)],
        };
        List<string> warnings = [.. wear.Warnings];
        options = WithDiaries(options, reading, warnings);
        if (DeviceTotals.SiteOf(entry.Path) is { } site)
        {
            var reference = ReferenceFile.Open(entry.Path, asReference with { Trial = reading.Trial });
            var totals = DeviceTotals.Of(
                reference with { Warnings = FlagWording.Of([.. reference.Warnings, .. warnings]) }, options.Site ?? site, options);
            return summary => [.. RecordingTables.Of(totals).Files(batch.WithWorkbooks), summary.Of(totals)];
        }

        options = WithDeviceFiles(options, reading) with { Threads = threads, KeepExcerpts = batch.Pages is not null, Progress = progress };
        var analysis = Analyzer.Analyze(entry.Open(), options, cancellation);
        if (analysis.States.Count > 0 && analysis.States.All(state => state.Times.DurationS == 0))
        {
            warnings.Add("No time in the diary of states falls within the recording. Check its dates, and the time zone.");
        }

        return FilesOf((analysis with { Warnings = [.. analysis.Warnings, .. warnings] }).Reworded(FlagWording.Of));
    }

    public Func<SummaryBuilder, IEnumerable<OutputFile>> FilesOf(Analysis analysis)
    {
        OutputFile[] page = batch.Pages is { } pages
            ? [OutputFile.Text(ResultNames.Page, text => pages.Recording(text, entry.Name, analysis, batch.IsSimulated))]
            : [];
        return summary =>
            [.. RecordingTables.Of(analysis, entry.Options.HasStates).Files(batch.WithWorkbooks), .. page, summary.Of(analysis)];
    }

    private AnalysisOptions WithDiaries(AnalysisOptions options, ReadOptions reading, List<string> warnings)
    {
        if (entry.Options.HasMarks)
        {
            var marks = MarksFile.Open(entry.Options[RecordingOption.Marks]!, reading);
            options = options with { Marks = MarksFile.MarksOf(marks, entry.Cells) };
            warnings.AddRange(marks.Warnings);
        }

        if (entry.Options[RecordingOption.States] is { } path)
        {
            var states = StatesFile.Open(path, reading);
            options = options with { States = StatesFile.EntriesOf(states, entry.Cells) };
            warnings.AddRange(states.Warnings);
        }

        return options;
    }

    private AnalysisOptions WithDeviceFiles(AnalysisOptions options, ReadOptions reading)
    {
        if (entry.Options[RecordingOption.Calibration] is { } sixPositions)
        {
            options = options with { Calibration = SixPositionCalibration.From(RecordingFile.Open(sixPositions, reading)) };
        }

        if (entry.Options[RecordingOption.TableRecording] is { } onTable)
        {
            var thresholdG = OptionText.Spell(ThresholdOf(RecordingFile.Open(onTable, reading)));
            options = options with { Settings = new Dictionary<string, string>(options.Settings) { [ThresholdSetting] = thresholdG } };
        }

        return options;
    }

    private static double ThresholdOf(ISampleSource onTable)
    {
        List<float> x = [], y = [], z = [];
        foreach (var block in onTable.Read(new()).TakeWhile(_ => x.Count < MaxTableS * onTable.Info.RateHz))
        {
            x.AddRange(block.X.AsSpan(0, block.Count));
            y.AddRange(block.Y.AsSpan(0, block.Count));
            z.AddRange(block.Z.AsSpan(0, block.Count));
        }

        var accG = new Signal3([.. x], [.. y], [.. z], onTable.Info.RateHz);
        return accG.Span.DurationS >= MinTableS && new ImpactWalking().ThresholdFrom(accG) is < MaxThresholdG and var thresholdG
            ? Rounding.ToDigits(thresholdG)
            : throw new BadInputException(
                $"{onTable.Info.Name} does not show the noise of a device at rest. "
                + $"Record it lying untouched on a table for at least {MinTableS} s.");
    }
}
