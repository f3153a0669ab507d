using Footfall.Signals;

namespace Footfall.Statistics.Validation;

/// <summary>What the reference's episodes of one activity were taken for, counted by event as in Goubault 2024.</summary>
/// <param name="Truth">The reference's activity.</param>
/// <param name="Found">Footfall's.</param>
/// <param name="Taken">The episodes that Footfall gave that activity.</param>
/// <param name="Episodes">The episodes that were asked about.</param>
internal readonly record struct EpisodeConfusion(string Truth, string Found, int Taken, int Episodes)
{
    /// <summary>
    /// An episode is taken for another activity that covers over half of it. If the reference says both, as of a turn within a
    /// walk, that is no confusion, and the episode is not asked about.
    /// </summary>
    public static EpisodeConfusion Of(string truth, IEnumerable<Interval> episodes, string other, Intervals trueOther, Intervals foundOther)
    {
        var asked = episodes.Where(episode => !Covers(trueOther, episode)).ToList();
        return new(truth, other, asked.Count(episode => Covers(foundOther, episode)), asked.Count);
    }

    private static bool Covers(Intervals time, Interval episode) => time.OverlapS(episode) > episode.DurationS / 2;
}
