using System.Buffers;
using System.Text;

namespace Footfall.Results.Layout;

/// <summary>Recordings' names. Each becomes a folder, so the strictest system's rules hold everywhere.</summary>
internal static class RecordingNames
{
    private const int MaxBytes = 200;

    private static readonly SearchValues<char> Forbidden = SearchValues.Create("/\\:*?\"<>|");
    private static readonly string[] Devices = ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"];

    /// <summary>Equal for names that would share a folder on Windows or macOS.</summary>
    public static string Key(string name) => Accents.Join(name).ToUpperInvariant();

    /// <summary>Why a name cannot be used, or null.</summary>
    public static string? Fault(string name) => name switch
    {
        _ when name.Any(IsForbidden) => "holds one of / \\ : * ? \" < > | or a control character",
        ['.', ..] or [.., '.' or ' '] => "begins or ends with a dot",
        _ when IsDevice(name) => "is reserved by Windows",
        _ when ResultNames.OfStudy.Contains(name, StringComparer.OrdinalIgnoreCase) => "is the name of a result file",
        _ when Encoding.UTF8.GetByteCount(name) > MaxBytes => "is too long",
        _ => null,
    };

    /// <summary>Names files by their stems. Those that clash get their folders, then their extensions, then a number.</summary>
    public static IReadOnlyList<string> For(IReadOnlyList<string> files, IEnumerable<string> taken)
    {
        var parts = files.Select(file => file.Split('/', '\\').Where(part => part is not ("" or "." or "..")).DefaultIfEmpty("_").ToArray())
            .ToList();
        var names = parts.Select(path => Safe(Stem(path[^1]))).ToArray();
        foreach (var alike in Enumerable.Range(0, names.Length).GroupBy(i => Key(names[i])).Where(alike => alike.Count() > 1).ToList())
        {
            var best = Enumerable.Range(1, alike.Max(i => parts[i].Length))
                .SelectMany(depth => new[] { (Depth: depth, Extension: false), (Depth: depth, Extension: true) })
                .MaxBy(way => alike.Select(i => Key(Longer(parts[i], way.Depth, way.Extension))).Distinct().Count());
            foreach (var i in alike)
            {
                names[i] = Longer(parts[i], best.Depth, best.Extension);
            }
        }

        var used = taken.Select(Key).ToHashSet();
        var repeats = Enumerable.Range(0, names.Length).Where(i => !used.Add(Key(names[i]))).ToList();
        foreach (var alike in repeats.GroupBy(i => Key(names[i])).ToList())
        {
            var number = 2;
            foreach (var i in alike)
            {
                while (!used.Add(Key($"{names[i]}-{number}")))
                {
                    number++;
                }

                names[i] = $"{names[i]}-{number}";
            }
        }

        return names;
    }

    private static string Longer(string[] path, int depth, bool withExtension) =>
        Safe(string.Join('-', path.TakeLast(depth).SkipLast(1).Append(withExtension ? path[^1].Replace('.', '-') : Stem(path[^1]))));

    private static string Stem(string file)
    {
        var stem = file.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? file[..^3] : file;
        return stem.LastIndexOf('.') is > 0 and var dot && stem[(dot + 1)..].Any(char.IsAsciiLetter) ? stem[..dot] : stem;
    }

    private static string Safe(string text)
    {
        var name = string.Concat(Accents.Join(text).Select(c => IsForbidden(c) ? '_' : c));
        while (Encoding.UTF8.GetByteCount(name) > MaxBytes - 10 || (name.Length > 0 && char.IsLowSurrogate(name[0])))
        {
            name = name[1..];
        }

        name = name.Trim('.', ' ');
        return name.Length > 0 && Fault(name) is null ? name : "_" + name;
    }

    private static bool IsForbidden(char c) => char.IsControl(c) || Forbidden.Contains(c);

    private static bool IsDevice(string name) => name.Split('.')[0].TrimEnd().ToUpperInvariant() is var stem
        && (Devices.Contains(stem) || (stem.Length == 4 && stem[..3] is "COM" or "LPT" && char.IsNumber(stem[3])));
}
