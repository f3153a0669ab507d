using System.ComponentModel;
using Footfall.Events;

namespace Footfall.Contacts;

/// <summary>Makes labelled peaks alternate, from a final contact to an initial one (Lozano-García 2024, II.F step 9).</summary>
internal sealed record ContactAlternation
{
    [Description("A peak at least this far from both neighbours is removed, in strides")]
    public double FarStrides { get; init; } = 0.65;

    [Description("A peak nearer than this to both neighbours is removed, in strides")]
    public double NearStrides { get; init; } = 0.35;

    /// <summary>The paper's p1 and p2. At the ends the missing gap is half a stride.</summary>
    public static (double BeforeS, double AfterS) GapsAround(List<Contact> peaks, int index, double strideS) => (
        index > 0 ? peaks[index].TimeS - peaks[index - 1].TimeS : strideS / 2,
        index < peaks.Count - 1 ? peaks[index + 1].TimeS - peaks[index].TimeS : strideS / 2);

    public IReadOnlyList<Contact> Enforce(IEnumerable<Contact> labelled, double strideS)
    {
        var peaks = WithoutStrays([.. labelled], strideS);
        for (var i = 1; i < peaks.Count - 1; i++)
        {
            if (peaks[i - 1].Kind == peaks[i].Kind && peaks[i].Kind == peaks[i + 1].Kind)
            {
                peaks[i] = peaks[i] with { Kind = peaks[i].Kind == ContactKind.Initial ? ContactKind.Final : ContactKind.Initial };
            }
        }

        List<Contact> contacts = [.. peaks.Where((peak, i) => peak.Kind != (i == 0 ? ContactKind.Initial : peaks[i - 1].Kind))];
        return contacts is [.., { Kind: ContactKind.Final }] ? contacts[..^1] : contacts;
    }

    /// <summary>Removes the earliest stray, and looks again, since its neighbours' gaps have changed.</summary>
    private List<Contact> WithoutStrays(List<Contact> peaks, double strideS)
    {
        for (var i = 0; i < peaks.Count && peaks.Count > 2;)
        {
            var (beforeS, afterS) = GapsAround(peaks, i, strideS);
            var isStray = Math.Min(beforeS, afterS) >= FarStrides * strideS || Math.Max(beforeS, afterS) < NearStrides * strideS;
            if (isStray)
            {
                peaks.RemoveAt(i);
            }

            i = isStray ? Math.Max(0, i - 1) : i + 1;
        }

        return peaks;
    }
}
