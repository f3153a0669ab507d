namespace Footfall.Devices.References;

/// <summary>A kind of file that holds another system's results.</summary>
internal interface IReferenceFormat
{
    /// <summary>What such a file holds, to follow "holds" in a message.</summary>
    string Holds { get; }

    /// <summary>What to do for a user who took it for a recording.</summary>
    string Advice { get; }

    bool Recognises(FileProbe file);

    Reference Read(FileProbe file, ReferenceOptions options);
}

/// <summary>Opens the results of another system.</summary>
internal static class ReferenceFile
{
    private static readonly IReferenceFormat[] Known =
    [
        new MobiliseDStandards(), new FitbitJson(), new ReferenceEvents(), new ActivPalEvents(), new PkmasExport(),
        new GaitRiteExport(), new FitabaseCsv(), new WatchCompanions(),
    ];

    /// <summary>Reads a file, or a folder of Fitbit files.</summary>
    public static Reference Open(string path, ReferenceOptions? options = null)
    {
        var file = FileProbe.Of(path);
        var format = FormatOf(file) ?? throw new BadInputException(
            $"{file.Name} is not a reference that Footfall knows. Give a table of kind, start_s, end_s, side and value, " +
            "an activPAL events file, Fitbit JSON, a Fitabase, GAITRite or PKMAS export, or a Mobilise-D data.mat.");
        return format.Read(file, options ?? new()) is { Rows: not null } reference
            ? reference
            : throw new BadInputException($"{file.Name} holds {format.Holds}, and no results to compare with. {format.Advice}");
    }

    public static IReferenceFormat? FormatOf(FileProbe file) => Array.Find(Known, format => format.Recognises(file));
}
