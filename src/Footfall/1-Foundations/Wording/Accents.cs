using System.Text;

namespace Footfall;

/// <summary>
/// macOS may store an accent apart from its letter, which would make two groups of one label, or two names of one folder. The tool
/// carries no culture data, so <see cref="string.Normalize()"/> does nothing; Latin, Greek, Cyrillic, kana and Hangul are joined here.
/// </summary>
internal static class Accents
{
    private const int Vowels = 21;
    private const int Endings = 28;

    private static readonly (char Mark, string Letters, string Joined)[] Marks =
    [
        ('\u0300', "aeiouеиâăêôơưy", "àèìòùѐѝầằềồờừỳ"),
        ('\u0301', "aeiouyclnrszϊαεηιϋουωгкâăêôơư", "áéíóúýćĺńŕśźΐάέήίΰόύώѓќấắếốớứ"),
        ('\u0302', "aeioucghjswyạẹọ", "âêîôûĉĝĥĵŝŵŷậệộ"),
        ('\u0303', "anoiuâăeêôơưy", "ãñõĩũẫẵẽễỗỡữỹ"),
        ('\u0304', "aeiou", "āēīōū"),
        ('\u0306', "aegiouиуạ", "ăĕğĭŏŭйўặ"),
        ('\u0307', "cegIz", "ċėġİż"),
        ('\u0308', "aeiouyιυеі", "äëïöüÿϊϋёї"),
        ('\u0309', "aâăeêioôơuưy", "ảẩẳẻểỉỏổởủửỷ"),
        ('\u030A', "au", "åů"),
        ('\u030B', "ou", "őű"),
        ('\u030C', "cdelnrstz", "čďěľňřšťž"),
        ('\u031B', "ou", "ơư"),
        ('\u0323', "aeioơuưy", "ạẹịọợụựỵ"),
        ('\u0326', "st", "șț"),
        ('\u0327', "cgklnrst", "çģķļņŗşţ"),
        ('\u0328', "aeiu", "ąęįų"),
        ('\u3099', "かきくけこさしすせそたちつてとはひふへほうゝカキ", "がぎぐげござじずぜぞだぢづでどばびぶべぼゔゞガギ"),
        ('\u3099', "クケコサシスセソタチツテトハヒフヘホウワヰヱヲヽ", "グゲゴザジズゼゾダヂヅデドバビブベボヴヷヸヹヺヾ"),
        ('\u309A', "はひふへほハヒフヘホ", "ぱぴぷぺぽパピプペポ"),
    ];

    public static string Join(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange(Marks[0].Mark, Marks[^1].Mark))
        {
            return text;
        }

        var joined = new StringBuilder();
        foreach (var next in text)
        {
            if (joined.Length > 0 && (Syllable(joined[^1], next) ?? Accented(joined[^1], next)) is { } both)
            {
                joined[^1] = both;
            }
            else
            {
                joined.Append(next);
            }
        }

        return joined.ToString();
    }

    private static char? Accented(char letter, char mark)
    {
        foreach (var (_, letters, joined) in Marks.Where(row => row.Mark == mark))
        {
            if (letters.AsSpan().IndexOfAny(letter, char.ToLowerInvariant(letter)) is >= 0 and var i)
            {
                return char.IsUpper(letter) ? char.ToUpperInvariant(joined[i]) : joined[i];
            }
        }

        return null;
    }

    /// <summary>Unicode numbers Hangul's syllables by their first consonant, vowel and ending.</summary>
    private static char? Syllable(char first, char next) => (first, next) switch
    {
        ( >= '\u1100' and <= '\u1112', >= '\u1161' and <= '\u1175') =>
            (char)('\uAC00' + ((((first - '\u1100') * Vowels) + next - '\u1161') * Endings)),
        ( >= '\uAC00' and <= '\uD7A3', >= '\u11A8' and <= '\u11C2') when (first - '\uAC00') % Endings == 0 =>
            (char)(first + next - '\u11A7'),
        _ => null,
    };
}
