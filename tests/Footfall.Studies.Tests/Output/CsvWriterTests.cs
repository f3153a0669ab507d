using System.Globalization;
using System.Text;
using CsCheck;
using Footfall.Results.Output;

namespace Footfall.Studies.Tests.Output;

public class CsvWriterTests
{
    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" @SUM(A1)", "' @SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("-Infinity", "'-Infinity")]
    [InlineData("-2.5", "-2.5")]
    [InlineData("-1e-3", "-1e-3")]
    [InlineData("-", "-")]
    [InlineData("Zoë, \"Z\"", "\"Zoë, \"\"Z\"\"\"")]
    [InlineData("a;=1", "\"a;=1\"")]
    public void Text_stays_text_and_numbers_stay_numbers(string text, string expected) =>
        Assert.Equal(expected, Written(t => t.Text(text)));

    [Theory]
    [InlineData(1.23456789, "1.23457")]
    [InlineData(12345678.4, "12345678")]
    [InlineData(-0.0, "0")]
    [InlineData(1.234567891e-20, "1.23457E-20")]
    [InlineData(double.NaN, "")]
    [InlineData(null, "")]
    public void A_number_keeps_six_digits_and_unknown_is_empty(double? value, string expected) =>
        Assert.Equal(expected, Written(t => t.Number(value)));

    [Fact]
    public void Fixed_decimals_agree_with_decimal_arithmetic() => Gen.Long[-9_000_000_000, 9_000_000_000].ForAll(
        thousandths => Assert.Equal(
            (thousandths / 1000m).ToString("0.###", CultureInfo.InvariantCulture), Written(t => t.Time(thousandths / 1000.0 + 0.0002))),
        runs: 2000);

    [Fact]
    public void A_table_larger_than_the_buffer_is_whole()
    {
        var cell = new string('é', 50_000);
        Assert.Equal(
            string.Concat(Enumerable.Repeat($"{cell},0.5\n", 5)),
            Written(table => Enumerable.Range(0, 5).ToList().ForEach(_ => table.Text(cell).Number(0.5).EndRow())));
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_nothing_else()
    {
        using var folder = new TempFolder();
        var path = folder.Write("table.csv", "old");
        Assert.Throws<IOException>(() => CsvWriter.WriteFile(path, table =>
        {
            table.Row("new");
            throw new IOException();
        }));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    private static string Written(Action<TableWriter> write)
    {
        using var stream = new MemoryStream();
        using (var table = new CsvWriter(stream))
        {
            write(table);
        }

        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
