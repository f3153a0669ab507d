using System.Text;

namespace Footfall;

/// <summary>Finds what a mistyped word was meant to be.</summary>
internal static class Spelling
{
    /// <summary>The nearest candidate, ignoring case and punctuation, or null when none is near.</summary>
    public static string? Closest(string word, IEnumerable<string> candidates)
    {
        var typed = Bare(word);
        var (best, least) = ((string?)null, int.MaxValue);
        foreach (var candidate in candidates)
        {
            var bare = Bare(candidate);
            var allowed = Math.Clamp(Math.Min(typed.Length, bare.Length) / 3, 1, 3);
            var edits = Math.Abs(typed.Length - bare.Length) <= allowed ? Edits(typed, bare) : int.MaxValue;
            var isShortened = typed.Length >= 4 && bare.StartsWith(typed, StringComparison.Ordinal);
            var cost = edits <= allowed ? edits : isShortened ? 4 + bare.Length : int.MaxValue;
            if (cost < least)
            {
                (best, least) = (candidate, cost);
            }
        }

        return best;
    }

    /// <summary>A sentence to append to a message, with its leading space, or nothing when no candidate is near.</summary>
    public static string DidYouMean(string word, IEnumerable<string> candidates) =>
        Closest(word, candidates) is { } closest ? $" Did you mean \"{closest}\"?" : "";

    /// <summary>Only the letters and digits, in lower case.</summary>
    public static string Bare(string text) => string.Concat(Words(text));

    /// <summary>The runs of letters and digits, in lower case.</summary>
    public static List<string> Words(string text)
    {
        var words = new List<string>();
        for (int start = 0, end = 0; end <= text.Length; end++)
        {
            if (end == text.Length || !char.IsLetterOrDigit(text[end]))
            {
                if (end > start)
                {
                    words.Add(text[start..end].ToLowerInvariant());
                }

                start = end + 1;
            }
        }

        return words;
    }

    /// <summary>As <see cref="Words"/>, but a capital also begins a word: "RLowerLeg" has three.</summary>
    public static List<string> WordsOfName(string name)
    {
        var spaced = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            var isAtLowerCase = i > 0 && (char.IsLower(name[i - 1]) || (i + 1 < name.Length && char.IsLower(name[i + 1])));
            spaced.Append(char.IsUpper(name[i]) && isAtLowerCase ? " " : "").Append(name[i]);
        }

        return Words(spaced.ToString());
    }

    /// <summary>Insertions, deletions, changes and swaps of neighbours.</summary>
    private static int Edits(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
