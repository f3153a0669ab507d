namespace Footfall.Devices.Tables;

/// <summary>A row's trimmed cells, and its line in the file or its row in the workbook, counted from 1.</summary>
internal sealed record SheetRow(int Line, IReadOnlyList<string> Cells)
{
    /// <summary>The number of cells up to the last that holds anything.</summary>
    public int Width
    {
        get
        {
            var width = Cells.Count;
            while (width > 0 && Cells[width - 1].Length == 0)
            {
                width--;
            }

            return width;
        }
    }

    /// <summary>Empty for a column that the row or the sheet lacks, such as -1.</summary>
    public string this[int column] => column >= 0 && column < Cells.Count ? Cells[column] : "";
}
