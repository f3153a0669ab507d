namespace Footfall.Devices;

/// <summary>Picks one of a file's trials or sensors, and never guesses between several.</summary>
internal static class Choice
{
    private const int MaxListed = 30;

    /// <summary>A trial is named in full or in part: "Test5/Trial1" or, if it has only one, "Test5".</summary>
    public static string Trial(string file, IReadOnlyList<string> trials, string? wanted, bool takesFirst) =>
        Pick(file, "trial", trials, Named(trials, wanted), wanted, takesFirst);

    /// <summary>By label or id, or else by the stated site and side.</summary>
    public static string Sensor(string file, IReadOnlyList<(string Label, string Id)> sensors, ReadOptions options)
    {
        bool IsAtSite(string label) =>
            SensorPlace.Of(label) is var (site, side) && site == options.Site && (side is null || (options.Side ?? side) == side);
        bool IsOnSide(string label) => options.Side is null || (SensorPlace.SideOf(label) ?? options.Side) == options.Side;

        var labels = sensors.Select(sensor => sensor.Label).ToList();
        var fitting = options.Sensor is not { } wanted
            ? labels.FindAll(label => sensors.Count == 1 || (options.Site is null ? IsOnSide(label) : IsAtSite(label)))
            : sensors.Where(sensor => IsId(sensor.Id, wanted)).Select(sensor => sensor.Label).ToList() is [_] byId
                ? byId
                : Named(labels, wanted);
        return Pick(file, "sensor", labels, fitting, options.Sensor ?? options.Site?.InWords(), options.TakesFirst);
    }

    /// <summary>All of them, the chosen one first.</summary>
    public static IReadOnlyList<string> Leading(this IEnumerable<string> names, string chosen) =>
        [.. names.OrderBy(name => name != chosen)];

    /// <summary>"XI-010284" is also 10284.</summary>
    private static bool IsId(string id, string wanted) =>
        Spelling.Bare(id) == Spelling.Bare(wanted)
            || (Spelling.Words(id) is [.., var last] && last.TrimStart('0') == wanted.Trim().TrimStart('0'));

    private static List<string> Named(IReadOnlyList<string> names, string? wanted)
    {
        var exact = names.Where(name => Spelling.Bare(name) == Spelling.Bare(wanted ?? "")).ToList();
        return exact.Count > 0 ? exact : [.. names.Where(name => !Spelling.Words(wanted ?? "").Except(Spelling.Words(name)).Any())];
    }

    private static string Pick(string file, string kind, IReadOnlyList<string> all, List<string> fitting, string? wanted, bool takesFirst)
    {
        static string Listed(IReadOnlyList<string> names) =>
            string.Join(", ", names.Take(MaxListed)) + (names.Count > MaxListed ? " and more" : "");

        var option = kind == "trial" ? "ReadOptions.Trial" : "ReadOptions.Sensor";
        return fitting.Count == 1 || (takesFirst && fitting.Count > 0)
            ? fitting[0]
            : throw new BadInputException(fitting.Count == 0
                ? $"{file} has no {kind} for \"{wanted}\". Choose one with {option}: {Listed(all)}."
                : $"{file} holds {fitting.Count} {kind}s{(wanted is null ? "" : $" for \"{wanted}\"")}. " +
                    $"Choose one with {option}: {Listed(fitting)}.");
    }
}
