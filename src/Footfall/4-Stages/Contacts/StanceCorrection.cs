using System.ComponentModel;
using Footfall.Events;

namespace Footfall.Contacts;

/// <summary>Lengthens stance and shortens swing by the bias that Lozano-García 2024 found against their video.</summary>
internal sealed record StanceCorrection
{
    [Description("Move final contacts later by the bias that the authors fitted to their own video")]
    public bool Enabled { get; init; }

    [Description("The correction on the shank")]
    public double ShankS { get; init; } = 0.055;

    [Description("The correction on the thigh")]
    public double ThighS { get; init; } = 0.081;

    public IReadOnlyList<Contact> Apply(IReadOnlyList<Contact> contacts, Site site)
    {
        var shiftS = site.IsThigh() ? ThighS : ShankS;
        Contact Shifted(Contact contact) => contact.Kind == ContactKind.Final ? contact with { TimeS = contact.TimeS + shiftS } : contact;
        return Enabled ? [.. contacts.Select(Shifted).OrderBy(contact => contact.TimeS)] : contacts;
    }
}
