using System.Text.RegularExpressions;
using Footfall.Devices.Matlab;
using NodaTime;
using NodaTime.Text;

namespace Footfall.Devices.MobiliseD;

/// <summary>A trial or a free-living recording in a Mobilise-D data.mat.</summary>
/// <param name="Visit">Such as "TimeMeasure1".</param>
/// <param name="Name">Such as "Test5/Trial1", after the visit if the file has several.</param>
/// <param name="Value">Its fields.</param>
internal sealed record MobiliseDTrial(string Visit, string Name, MatValue Value)
{
    public DateTimeZone? Zone => DateTimeZoneProviders.Tzdb.GetZoneOrNull(Value["TimeZone"].Text);

    /// <summary>In the trial's zone, or else in the user's, or else as it is written.</summary>
    public OffsetDateTime? Start(DateTimeZone? usersZone) =>
        OffsetDateTimePattern.ExtendedIso.Parse(Value["StartDateTime"].Text).TryGetValue(default, out var start)
            && start.Year is > 1900 and < 2200
            ? (Zone ?? usersZone) is { } zone ? start.InZone(zone).ToOffsetDateTime() : start
            : null;
}

/// <summary>A MAT-file in the layout of the Mobilise-D consortium.</summary>
internal sealed partial record MobiliseDFile(string Name, MatValue Variables, IReadOnlyList<string> Warnings)
{
    public const string Format = "mobilised-mat";

    private const string Participant = "infoForAlgo";

    /// <summary>The description of a participant is a few hundred bytes.</summary>
    private const int MaxParticipantBytes = 32 << 10;

    /// <summary>In the order of their numbers.</summary>
    public IReadOnlyList<MobiliseDTrial> Trials { get; } = TrialsIn(Variables["data"]);

    public static bool IsMat(FileProbe file) =>
        file.Head.AsSpan().StartsWith("MATLAB "u8) && file.Head.AsSpan().IndexOf("MAT-file"u8) is > 0 and < 16;

    /// <summary>Whether this is an infoForAlgo.mat, which holds no signal.</summary>
    public static bool DescribesParticipant(FileProbe file) =>
        IsMat(file) && file.Length <= MaxParticipantBytes && Read(file).Variables.Fields is [(Participant, _)];

    public static MobiliseDFile Read(FileProbe file)
    {
        switch (file.Head.AsSpan(Math.Min(124, file.Head.Length)))
        {
            case [0, 1, (byte)'I', (byte)'M', ..]:
                var level5 = new MatLevel5(file);
                return new(file.Name, level5.Read(), level5.IsCutOff ? [Damage.CutOff] : []);
            case [0, 2, (byte)'I', (byte)'M', ..]:
                return new(file.Name, MatVersion73.Read(file), [Damage.Unproven("MATLAB 7.3 files")]);
            default:
                throw new BadInputException(
                    $"{file.Name} is cut off, or a kind of MAT-file that Footfall cannot read. Save it again with -v7.");
        }
    }

    /// <summary>The infoForAlgo.mat in the same folder, if there is one.</summary>
    public static MobiliseDFile? Beside(FileProbe file) => PathBeside(file) is { } path ? Read(FileProbe.Of(path)) : null;

    public static string? PathBeside(FileProbe file) => FileProbe.Find(file.Folder, $"{Participant}.mat");

    /// <summary>The participant's height and the sensor's at a visit, or at the first. The file has them in cm.</summary>
    public (double? HeightM, double? SensorHeightM) Heights(string? visit = null)
    {
        var info = Variables[Participant][visit ?? Variables[Participant].Fields.Select(field => field.Name).FirstOrDefault("")];
        double? Metres(string field, double leastCm) =>
            info[field].Number is { } cm && cm >= leastCm && cm <= 250 ? Math.Round(cm / 100, 6) : null;
        return (Metres("Height", 50), Metres("SensorHeight", 25));
    }

    /// <summary>The user's trial, or the only one that has what is needed.</summary>
    public MobiliseDTrial Choose(string? wanted, bool takesFirst, Func<MobiliseDTrial, bool> isUsable, string needed)
    {
        var names = Trials.Where(trial => wanted is not null || isUsable(trial)).Select(trial => trial.Name).ToList();
        if (Trials.Count == 0 || names.Count == 0)
        {
            throw Warnings.Contains(Damage.CutOff)
                ? Damage.Of(Name, $"no trial before the cut has {needed}")
                : new BadInputException(
                    $"{Name} has no trial with {needed} in the Mobilise-D layout. Give a data.mat, or export a table from MATLAB.");
        }

        // The visit may be named even where there is only one.
        var shortened = Trials is [var first, ..] && !first.Name.StartsWith(first.Visit, StringComparison.Ordinal)
            ? wanted?.Replace(first.Visit, "", StringComparison.OrdinalIgnoreCase).TrimStart('/', '.')
            : wanted;
        var name = Choice.Trial(Name, names, shortened, takesFirst);
        return Trials.First(trial => trial.Name == name) is var chosen && isUsable(chosen)
            ? chosen
            : throw new BadInputException($"{Name} lacks {needed} in the trial {name}. Choose another with ReadOptions.Trial.");
    }

    private static List<MobiliseDTrial> TrialsIn(MatValue data)
    {
        static IEnumerable<(string Path, MatValue Value)> Below(string path, MatValue value) =>
            value.Fields.Any(field => field.Name is "SU" or "Standards")
                ? [(path, value)]
                : value.Fields.SelectMany(field => Below($"{path}/{field.Name}", field.Value));

        return
        [
            .. data.Fields
                .SelectMany(visit => Below(data.Fields.Count > 1 ? visit.Name : "", visit.Value)
                    .Select(trial => new MobiliseDTrial(visit.Name, trial.Path.TrimStart('/'), trial.Value)))
                .OrderBy(trial => Digits().Replace(trial.Name, digits => digits.Value.PadLeft(9, '0')), StringComparer.Ordinal),
        ];
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
