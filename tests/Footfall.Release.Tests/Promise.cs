namespace Footfall.Release.Tests;

internal static class Promise
{
    private const int MaxShown = 30;

    /// <summary>Fails with the breaks in full, which Assert.Empty would cut short.</summary>
    public static void AssertKept(IEnumerable<string> breaks)
    {
        var all = breaks.ToList();
        Assert.True(all.Count == 0, $"What was released must keep working. Breaks: {all.Count}\n{string.Join('\n', all.Take(MaxShown))}");
    }
}
