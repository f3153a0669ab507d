using Footfall.Methods;
using Footfall.Results.Layout;

namespace Footfall.Statistics.Validation;

/// <summary>What the analysis of a recording looked for. To find none of anything else is no failure, and is not scored.</summary>
internal sealed class MethodScope(IEnumerable<EventKind> sought)
{
    private readonly HashSet<EventKind> kinds = [.. sought];

    /// <summary>For results whose method is unknown.</summary>
    public static MethodScope Everything { get; } = new(Enum.GetValues<EventKind>());

    public static MethodScope Of(SummaryFile summary)
    {
        var method = MethodCatalogue.Named(summary.Method.Name);
        if (method is null || summary.Site is not { } site)
        {
            return Everything;
        }

        // A Timed Up and Go has its own search for the chair.
        var isUpAndGo = summary.Option("test") == "tug" || summary.Trials?.Any(trial => trial.Test == "tug") == true;
        return new(Enum.GetValues<EventKind>().Where(kind =>
            method.Finds(kind, site, summary.Input.HasGyro) || (isUpAndGo && kind is EventKind.SitToStand or EventKind.StandToSit)));
    }

    /// <summary>A recording that failed has missed what the study's other recordings looked for.</summary>
    public static MethodScope OfAny(IReadOnlyList<MethodScope> scopes) =>
        scopes.Count == 0 ? Everything : new(scopes.SelectMany(scope => scope.kinds));

    /// <summary>Whatever was found was looked for, even if this release's method no longer does.</summary>
    public MethodScope With(IEnumerable<MobilityEvent> found) => new(kinds.Concat(found.Select(item => item.Kind)));

    public bool Holds(EventKind kind) => kinds.Contains(kind);
}
