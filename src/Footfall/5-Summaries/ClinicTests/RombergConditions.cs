using Footfall.Outcomes;

namespace Footfall.ClinicTests;

/// <summary>Reads what a tester calls the conditions of a Romberg test: "eyes closed", "EC", "feet apart, open" and the like.</summary>
internal static class RombergConditions
{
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
        && StanceOf(one.Condition) == StanceOf(other.Condition);

    /// <summary>The words that are not about the eyes, such as "feet apart".</summary>
    public static string StanceOf(string? condition) =>
        string.Join(' ', WordsOf(condition).Except([.. Open, .. Closed, "eyes", "eye", "assumed"]));

    private static string[] WordsOf(string? condition) =>
        string.Concat((condition ?? "").ToLowerInvariant().Select(letter => char.IsLetter(letter) ? letter : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
