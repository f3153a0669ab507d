using Footfall.Recordings;
using Footfall.Studies.Diaries;
using NodaTime;

namespace Footfall.Studies.Tests.Diaries;

public sealed class DiaryTests : IDisposable
{
    private static readonly Dictionary<string, string> Recording =
        new() { ["recording"] = "left", ["file"] = "raw/L.cwa", ["subject"] = "P1", ["visit"] = "2", ["together"] = "P1-2" };

    private readonly TempFolder folder = new();

    [Theory]
    [InlineData("test;start_s;end_s\nTUG;10,5;30000", "10.5 30000")]
    [InlineData("Test,Start time,End time\ntug,1:05:10 PM,13:06", "13:05:10 13:06:00")]
    [InlineData("test,start,end\ntug,13:05,13:05", "13:05:00 13:06:00")]
    [InlineData("test,start,end\ntug,25/03/2026 23:59,0:01", "25 23:59:00 26 00:01:00")]
    [InlineData("date,test,start,end\n2026-03-25,tug,9:00,9:01", "25 09:00:00 25 09:01:00")]
    [InlineData("test,start,end\ntug,2026-03-25T14:00:00Z,2026-03-25T14:01:00Z", "25 10:00:00 25 10:01:00")]
    public void A_mark_may_be_in_seconds_times_of_day_or_date_times(string text, string expected)
    {
        static string On(LocalDateTime time) => $"{time:dd HH:mm:ss}";

        Assert.Equal(expected, Assert.Single(Marks(text)).When switch
        {
            GivenSpan.Seconds span => $"{span.StartS} {span.EndS}",
            GivenSpan.TimesOfDay span => $"{span.Start:HH:mm:ss} {span.End:HH:mm:ss}",
            GivenSpan.DateTimes span => $"{On(span.Start)} {On(span.End)}",
            _ => "",
        });
    }

    [Theory]
    [InlineData("tug,20,10", "not later than the start")]
    [InlineData("tug,12:58,1:02", "hours from 0 to 23")]
    [InlineData("tug,10,13:00", "both in seconds")]
    [InlineData("tug,10,", "is not a time")]
    [InlineData("tug,01/02/2026 10:00,01/02/2026 10:01", "day or the month first")]
    [InlineData("tug,46106.25,46106.251", "a spreadsheet's days")]
    [InlineData("tug,0.4167,0.4171", "a spreadsheet's days")]
    [InlineData("visit,1,2", "not one test")]
    [InlineData("rombreg,1,2", "Did you mean \"romberg\"")]
    public void A_mark_that_cannot_be_right_is_refused_with_its_line(string row, string words)
    {
        var message = Assert.Throws<BadInputException>(() => Marks($"test,start,end\n{row}")).Message;

        Assert.StartsWith("sheet.csv, line 2, column ", message);
        Assert.Contains(words, message);
    }

    [Fact]
    public void A_recording_takes_its_own_rows_from_the_sheet_of_a_study()
    {
        var marks = Marks("""
            recording,together,subject,visit,test,start,end,condition,distance_m
            LEFT,,,,walk,1,2,by name,10 m
            L.cwa,,,,walk,1,2,by file,
            right,,P1,2,walk,1,2,other leg,
            ,P1-2,,,walk,1,2,by together,
            ,,p1,2,walk,1,2,by visit,
            ,,P1,1,walk,1,2,other visit,
            ,,P10,2,walk,1,2,other person,
            """);

        Assert.Equal(["by name", "by file", "by together", "by visit"], marks.Select(mark => mark.Condition));
        Assert.Equal([10, null, null, null], marks.Select(mark => mark.DistanceM));
    }

    [Fact]
    public void States_that_differ_only_in_case_are_one()
    {
        var diary = StatesFile.Open(folder.Write("states.csv", "state,start,end\nOn,8:00,12:00\noff,22:00,7:00\nON,14:00,18:00\n"), new());

        Assert.Equal(["On", "off", "On"], StatesFile.EntriesOf(diary, Recording).Select(entry => entry.State));
    }

    public void Dispose() => folder.Dispose();

    private IReadOnlyList<TestMark> Marks(string text) =>
        MarksFile.MarksOf(MarksFile.Open(folder.Write("sheet.csv", text), new() { TimeZone = "America/New_York" }), Recording);
}
