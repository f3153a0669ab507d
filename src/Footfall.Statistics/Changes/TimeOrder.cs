using System.Globalization;

namespace Footfall.Statistics.Changes;

/// <summary>Puts the names of visits or conditions in order.</summary>
internal static class TimeOrder
{
    /// <summary>
    /// By date when all the names are ISO dates, and by number when they differ only in a number, as "V2" and "V10" do.
    /// Other names, such as "screening" and "month 6", keep the order that subjects have them in the manifest.
    /// </summary>
    /// <param name="bySubject">Each subject's visits, in the manifest's order.</param>
    public static List<string> Of(IReadOnlyList<IReadOnlyList<string>> bySubject)
    {
        if (ByName([.. bySubject.SelectMany(visits => visits).Distinct()]) is { } byName)
        {
            return byName;
        }

        // The subject with most visits sets the order, and any other visit goes before its subject's next.
        var order = new List<string>();
        foreach (var visits in bySubject.OrderByDescending(visits => visits.Count))
        {
            var next = order.Count;
            foreach (var visit in visits.Reverse())
            {
                if (order.IndexOf(visit) is >= 0 and var known)
                {
                    next = known;
                }
                else
                {
                    order.Insert(next, visit);
                }
            }
        }

        return order;
    }

    /// <summary>Null when the names do not show their order.</summary>
    public static List<string>? ByName(List<string> names)
    {
        if (names.TrueForAll(IsIsoDate))
        {
            return [.. names.Order(StringComparer.Ordinal)];
        }

        if (names.TrueForAll(name => double.TryParse(name, NumberStyles.Float, CultureInfo.InvariantCulture, out _)))
        {
            return [.. names.OrderBy(name => double.Parse(name, CultureInfo.InvariantCulture))];
        }

        var hasOneWord = names.DistinctBy(WordIn, StringComparer.OrdinalIgnoreCase).Count() == 1;
        return hasOneWord && names.TrueForAll(name => NumberIn(name) is not null) ? [.. names.OrderBy(NumberIn)] : null;
    }

    private static bool IsIsoDate(string name) =>
        name.Length >= 10 && DateOnly.TryParseExact(name[..10], "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _);

    private static string WordIn(string name) => string.Concat(name.TakeWhile(letter => !char.IsAsciiDigit(letter)));

    private static double? NumberIn(string name) =>
        double.TryParse(name[WordIn(name).Length..], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
}
