namespace Footfall;

/// <summary>How far a recording's outcomes can be trusted.</summary>
public enum Usability
{
    /// <summary>Every check on the whole recording passed.</summary>
    Usable,

    /// <summary>The outcomes are given, but someone should look at the reasons before using them.</summary>
    Doubtful,

    /// <summary>There is nothing to use.</summary>
    Unusable,
}

/// <summary>Whether a recording's outcomes can be used and, if not, why.</summary>
public sealed class Verdict
{
    internal Verdict(Usability usability, IReadOnlyList<string> reasons) => (Usability, Reasons) = (usability, reasons);

    /// <summary>The verdict in a word.</summary>
    public Usability Usability { get; }

    /// <summary>In plain sentences. None when it is usable.</summary>
    public IReadOnlyList<string> Reasons { get; }

    internal Verdict Reworded(Func<string, string> reword) => new(Usability, [.. Reasons.Select(reword)]);

    /// <summary>The worse of the two, with the reasons of both.</summary>
    internal Verdict And(Verdict other) =>
        new(Usability > other.Usability ? Usability : other.Usability, [.. Reasons.Union(other.Reasons)]);
}
