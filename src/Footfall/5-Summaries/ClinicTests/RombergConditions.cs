using Footfall.Outcomes;

namespace Footfall.ClinicTests;

/// <summary>Reads what a tester calls the conditions of a Romberg test: "eyes closed", "EC", "feet apart, open" and the like.</summary>
internal static class RombergConditions
{
    public const string EyesOpen = "eyes open";
    public const string EyesClosed = "eyes closed";

    private static readonly string[] Open = ["eo", "open", "opened", "eyesopen"];
    private static readonly string[] Closed = ["ec", "closed", "shut", "eyesclosed"];

    /// <summary>The outcome that a condition fills. Null if it names neither open eyes nor closed ones.</summary>
    public static Outcome? EyesOf(string? condition)
    {
        var words = WordsOf(condition);
        var (isOpen, isClosed) = (words.Intersect(Open).Any(), words.Intersect(Closed).Any());
        return isOpen == isClosed ? null : isOpen ? ClinicOutcomes.SwayEyesOpen : ClinicOutcomes.SwayEyesClosed;
    }

    /// <summary>Whether two trials differ in the eyes and in nothing else, such as the stance.</summary>
    public static bool ArePair(Trial one, Trial other) =>
        one.Family == TestFamily.QuietStanding
        && (EyesOf(one.Condition), EyesOf(other.Condition)) is ({ } eyes, { } otherEyes) && eyes != otherEyes
        && StanceOf(one.Condition).SetEquals(StanceOf(other.Condition));

    private static HashSet<string> StanceOf(string? condition) => [.. WordsOf(condition).Except([.. Open, .. Closed, "eyes", "eye"])];

    private static string[] WordsOf(string? condition) =>
        string.Concat((condition ?? "").ToLowerInvariant().Select(letter => char.IsLetter(letter) ? letter : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
