namespace Footfall.Devices.Tables;

/// <summary>Months in English and the languages of western Europe, whole or shortened.</summary>
internal static class MonthNames
{
    /// <summary>Without their accented letters, which each encoding writes in its own way.</summary>
    private static readonly string[][] Names =
    [
        ["january", "januar", "januari", "janvier", "janeiro", "enero", "gennaio", "jnner", "jn"],
        ["february", "februar", "februari", "fvrier", "fv", "fevrier", "fevereiro", "febrero", "febbraio"],
        ["march", "mrz", "mr", "mrt", "maart", "mars", "marts", "marzo", "maro"],
        ["april", "aprile", "avril", "abril"],
        ["may", "mayo", "mai", "maio", "maj", "mei", "maggio"],
        ["june", "juni", "juin", "junio", "junho", "giugno"],
        ["july", "juli", "juillet", "julio", "julho", "luglio"],
        ["august", "augusti", "augustus", "aot", "aout", "agosto"],
        ["september", "septembre", "septiembre", "setembro", "settembre"],
        ["october", "oktober", "octobre", "octubre", "outubro", "ottobre"],
        ["november", "novembre", "noviembre", "novembro"],
        ["december", "dezember", "dcembre", "dc", "decembre", "desember", "dezembro", "diciembre", "dicembre"],
    ];

    /// <summary>From 1 to 12, or 0 for a word that names no month or could name two.</summary>
    public static int NumberOf(ReadOnlySpan<byte> word)
    {
        Span<char> letters = stackalloc char[12];
        var length = 0;
        foreach (var letter in word[..Math.Min(word.Length, letters.Length)])
        {
            letters[length] = char.ToLowerInvariant((char)letter);
            length += char.IsAsciiLetter((char)letter) ? 1 : 0;
        }

        var found = 0;
        for (var month = 1; length >= 2 && month <= Names.Length; month++)
        {
            foreach (var name in Names[month - 1])
            {
                if (name.AsSpan().StartsWith(letters[..length]) && (length >= 3 || name.Length == length))
                {
                    found = found == 0 || found == month ? month : -1;
                }
            }
        }

        return Math.Max(0, found);
    }
}
