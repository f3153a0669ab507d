namespace Footfall.Devices;

/// <summary>What the readers say about damaged files, in the same words for every maker.</summary>
internal static class Damage
{
    public const string CutOff = "The file is cut off. Only the part before the cut was read; download it again if you can.";

    public static BadInputException NoSamples(string name) =>
        new($"{name} holds no readable samples. It is cut off or damaged, or the device never recorded. Download it again.");

    public static BadInputException Of(string name, string what, Exception? cause = null) =>
        new($"{name} is damaged or cut off: {what}. Download or copy it again.", cause);

    public static string Dropped(long count, string unit) =>
        count == 1 ? $"1 damaged {unit} was left out." : $"{count} damaged {unit}s were left out.";

    public const string UnmatchedGyroscope =
        "The gyroscope was left out, since it does not have three values for each sample of acceleration. Turns need it.";

    public static string Unproven(string format) =>
        $"Footfall's reader of {format} follows descriptions of the format and has never been checked on a real file. " +
        "Compare one recording with the maker's own export.";
}
