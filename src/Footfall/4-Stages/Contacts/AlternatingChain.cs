using System.ComponentModel;
using Footfall.Events;

namespace Footfall.Contacts;

/// <summary>A possible contact, with how sure the network is of it and what is gained by keeping it.</summary>
internal readonly record struct Candidate(Contact Contact, float Probability, double Gain)
{
    public double TimeS => Contact.TimeS;
}

/// <summary>
/// Keeps the candidates with the greatest total gain, given that landings and lifts, or left and right, should alternate,
/// by dynamic programming. It asks for no rhythm, so that uneven steps stay as uneven as they are.
/// </summary>
internal sealed record AlternatingChain
{
    [Description("Least time between contacts of different kinds or feet")]
    public double MinAlternationS { get; init; } = 0.16;

    [Description("Least time between contacts of the same kind and foot")]
    public double MinRepeatS { get; init; } = 0.45;

    [Description("What a repeat costs, against a gain of up to 1 for a contact")]
    public double RepeatCost { get; init; } = 0.4;

    [Description("After a pause this long, either may come next")]
    public double PauseS { get; init; } = 2.5;

    public List<Candidate> Choose(IEnumerable<Candidate> candidates)
    {
        var all = candidates.OrderBy(candidate => candidate.TimeS).ToArray();
        var (totals, previous) = (new double[all.Length], new int[all.Length]);

        // The best chain that ended more than a pause ago.
        var (recent, settled) = (0, -1);
        for (var i = 0; i < all.Length; i++)
        {
            for (; all[i].TimeS - all[recent].TimeS > PauseS; recent++)
            {
                settled = totals[recent] > (settled < 0 ? 0 : totals[settled]) ? recent : settled;
            }

            (totals[i], previous[i]) = (settled < 0 ? 0 : totals[settled], settled);
            for (var j = recent; j < i; j++)
            {
                var repeats = all[i].Contact.Kind == all[j].Contact.Kind && all[i].Contact.Side == all[j].Contact.Side;
                var total = totals[j] - (repeats ? RepeatCost : 0);
                if (all[i].TimeS - all[j].TimeS > (repeats ? MinRepeatS : MinAlternationS) && total > totals[i])
                {
                    (totals[i], previous[i]) = (total, j);
                }
            }

            totals[i] += all[i].Gain;
        }

        var chain = new List<Candidate>();
        for (var i = all.Length == 0 ? -1 : Array.IndexOf(totals, totals.Max()); i >= 0; i = previous[i])
        {
            chain.Add(all[i]);
        }

        chain.Reverse();
        return chain;
    }
}
