using Footfall.Events;

namespace Footfall.Quality;

/// <summary>The times at which a bout's cycles begin: steps on the trunk and at the wrist, strides on the leg.</summary>
internal sealed record CycleTimes(double[] TimesS)
{
    public const string TooFew = "the walk is too short";

    public CycleTimes(Bout bout)
        : this([.. bout.Contacts.Where(contact => contact.Kind != ContactKind.Final).Select(contact => contact.TimeS)])
    {
    }

    public int Cycles => Math.Max(0, TimesS.Length - 1);

    public Interval Span => Cycles > 0 ? new(TimesS[0], TimesS[^1]) : default;

    public IEnumerable<double> DurationsS => TimesS.Zip(TimesS.Skip(1), (from, to) => to - from);
}
