using Footfall.Outcomes;
using Footfall.Simulation;
using Footfall.Studies.Batches;
using Footfall.Studies.Corrections;

namespace Footfall.Studies.Tests.Corrections;

public sealed class CorrectedStudyTests : IDisposable
{
    private const string Header = "recording,action,start_s,end_s,reason,by,at,value\n";
    private const string SecondWalk = "a,reject,28,60,not the patient,AB,2026-03-25\n";

    private readonly SmallStudy study = new("file,site\na.csv,thigh\nb.csv,thigh\n");

    public CorrectedStudyTests() =>
        study.Write("a.csv", SmallStudy.Walk(0, script: new Script().Stand(2).Walk(18).Stand(12).Walk(18).Stand(2)));

    [Fact]
    public void A_rejected_walk_leaves_the_outcomes_and_the_summary_keeps_the_uncorrected_ones()
    {
        var before = study.Run().Rows[0].Outcomes[AmountOutcomes.Steps];
        var result = Run(SecondWalk);
        var (row, review) = (study.Rows("out/outcomes.csv")[0], result.Rows[0].Review!);

        // Each walk is 18 s at 100 steps a minute.
        Assert.Equal(30, result.Rows[0].Outcomes[AmountOutcomes.Steps]!.Value, 3.0);
        Assert.Equal(before, review.UncorrectedOutcomes["steps"]);
        Assert.Equal([new("1", "reject", 28, 60, null, "not the patient", "AB", "2026-03-25", WhyNotApplied: null)], review.Corrections);
        Assert.Equal("1", row["corrections_applied"]);
        Assert.Single(study.Rows("out/a/bouts.csv"));
    }

    [Fact]
    public void Only_a_recording_whose_own_rows_changed_is_redone()
    {
        const string Other = "b,set_verdict,,,loose,AB,2026-03-25,unusable\n";

        Assert.Equal([0, 2, 1], [Run(SecondWalk).AlreadyDone, Run(SecondWalk).AlreadyDone, Run(Other + SecondWalk).AlreadyDone]);
        Assert.Equal("unusable", study.Rows("out/outcomes.csv")[1]["verdict"]);
    }

    [Fact]
    public void Undoing_gives_back_the_uncorrected_bytes_without_a_warning()
    {
        study.Run("plain");
        Run(SecondWalk);

        Assert.Empty(Run(SecondWalk + "a,undo_reject,28,60,it was,CD,2026-03-26\n").Warnings);
        Assert.Equal(study.Files("plain"), study.Files());
    }

    [Fact]
    public void Corrections_are_never_lost_in_silence()
    {
        Run(SecondWalk);
        var corrected = study.Files();

        Assert.Contains("corrected by c.csv", Assert.Throws<BadInputException>(() => study.Run()).Message);
        Assert.Throws<BadInputException>(() => study.Run(change: options => options with { Analyses = false }));
        Assert.Equal(corrected, study.Files());
        Assert.Contains("not in c.csv", Assert.Single(Run("").Warnings));
        Run(SecondWalk);
        Assert.Contains("uncorrected", Assert.Single(study.Run(change: options => options with { Force = true }).Warnings));
    }

    [Fact]
    public void A_correction_that_fits_nothing_is_named()
    {
        var result = Run("a,reject,900,950,x,AB\nzz,reject,1,2,x,AB\n");

        Assert.False(Assert.Single(result.Rows[0].Review!.Corrections).Applied);
        Assert.Contains("not applied", study.Rows("out/outcomes.csv")[0]["message"]);
        Assert.StartsWith("The rows of c.csv for \"zz\" were not applied", Assert.Single(result.Study!.Warnings));
    }

    public void Dispose() => study.Dispose();

    private BatchResult Run(string rows) =>
        Batch.Run(study.Read().With(CorrectionsTable.Read(study.Write("c.csv", Header + rows))), new(study["out"]));
}
