using Footfall.Recordings;

namespace Footfall.Devices.Tables;

/// <summary>
/// Counts the rows under each stamp of a clock that shows only seconds, or tenths. An even sensor gives the same number each time,
/// to within one. Where the number varies, rows are lost, and the stamps cannot show from where in the second.
/// </summary>
internal sealed class RowsPerTick
{
    private const double MaxShareIrregular = 0.01;

    /// <summary>How many ticks had each number of rows.</summary>
    private readonly SortedDictionary<int, long> ticks = [];
    private long? stampNs;
    private long stepBeforeNs;
    private long tickNs;
    private int rows;

    public void Add(ReadOnlySpan<long> stamps)
    {
        foreach (var next in stamps)
        {
            var stepNs = next - (stampNs ?? next);
            if (stepNs != 0)
            {
                // A tick beside a gap, or at either end, is cut short.
                if (stepNs == stepBeforeNs && stepNs is StampStyle.Second or StampStyle.Second / 10)
                {
                    (ticks[rows], tickNs) = (ticks.GetValueOrDefault(rows) + 1, stepNs);
                }

                (stepBeforeNs, rows) = (stepNs, 0);
            }

            (stampNs, rows) = (next, rows + 1);
        }
    }

    public void Report(ReadLog log)
    {
        var (all, passed) = (ticks.Values.Sum(), 0L);
        var usual = ticks.FirstOrDefault(tick => (passed += tick.Value) >= 0.75 * all).Key;
        var irregular = ticks.Where(tick => Math.Abs(tick.Key - usual) > Math.Max(1, 0.03 * usual)).ToList();
        if (irregular.Sum(tick => tick.Value) > MaxShareIrregular * all)
        {
            var lostS = irregular.Sum(tick => Math.Max(0, usual - tick.Key) * tick.Value) * (tickNs / 1e9) / usual;
            var tick = tickNs == StampStyle.Second ? "second" : "tenth of a second";
            log.DoubtTiming(
                FormattableString.Invariant($"The rows in each {tick} vary from {ticks.Keys.First()} to {ticks.Keys.Last()}, ")
                + FormattableString.Invariant($"so about {lostS:0.#} s of samples are lost, and the times are too coarse to show where. ")
                + "Export the recording with milliseconds or a packet counter.");
        }
    }
}
