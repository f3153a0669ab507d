using Footfall.Recordings;

namespace Footfall.Devices.Tables;

/// <summary>Times the rows of a device whose rate is known: each stamp picks one of its samples. Those between are lost.</summary>
internal sealed class SampleGrid(StampStyle style, double rateHz, long originNs)
{
    private readonly double samplesPerNs = style.IsCounter ? 1.0 / style.UnitNs : rateHz / StampStyle.Second;
    private double last = -1;
    private double lost;
    private long holes;

    public void Place(ReadOnlySpan<long> stamps, Span<double> timesS)
    {
        for (var i = 0; i < timesS.Length; i++)
        {
            var sample = Math.Round((stamps[i] - originNs) * samplesPerNs);
            if (sample > last + 1)
            {
                (lost, holes) = (lost + sample - last - 1, holes + 1);
            }

            (timesS[i], last) = (sample / rateHz, sample > last ? sample : last);
        }
    }

    public void Report(ReadLog log)
    {
        if (holes > 0)
        {
            var witness = style.IsCounter ? "The packet counter shows" : "The rows' times show";
            var places = holes == 1 ? "place" : "places";
            log.Warn(FormattableString.Invariant(
                $"{witness} that {lost:F0} samples ({lost / rateHz:0.##} s) are missing, in {holes} {places}."));
        }
    }
}
