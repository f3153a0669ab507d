using Footfall.Signals;

namespace Footfall.ClinicTests;

/// <summary>What the search of a recording for clinic tests gives.</summary>
/// <param name="Trials">In time order, with only their tests' own outcomes so far.</param>
/// <param name="Nothing">The empty outcomes and the reason, for when there is no trial.</param>
internal sealed record FoundTests(IReadOnlyList<Trial> Trials, TestResult Nothing)
{
    /// <summary>The times in which steps belong to a test. Only strides in them count.</summary>
    public Intervals Spans { get; } = Trials.Select(trial => trial.Result.Stepping).OfType<Interval>().ToIntervals();
}
