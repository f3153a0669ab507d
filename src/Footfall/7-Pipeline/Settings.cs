using Footfall.ClinicTests;
using Footfall.Methods;
using Footfall.Preparation;
using Footfall.Summaries;

namespace Footfall.Pipeline;

/// <summary>Every constant of one analysis, with the user's changes applied.</summary>
internal sealed record Settings(
    IMethod Method, PreparationSettings Preparation, ValidDayRule ValidDays, VerdictLimits Verdict, ClinicTestScorer ClinicTests)
{
    public const string PresetName = "valid_days.preset";

    private const string PreparationPart = "preparation";
    private const string ValidDaysPart = "valid_days";
    private const string VerdictPart = "verdict";
    private const string ClinicTestsPart = "clinic_tests";

    public static IReadOnlyDictionary<string, ValidDayRule> Presets { get; } = new Dictionary<string, ValidDayRule>
    {
        ["mobilise-d"] = ValidDayRule.MobiliseD,
        ["keren2021"] = ValidDayRule.Keren2021,
        ["any"] = ValidDayRule.Any,
    };

    /// <summary>Every setting of every method, with its default.</summary>
    public static IReadOnlyList<Setting> Defaults => [.. Parts().SelectMany(part => SettingTree.List(part.Name, part.Holder))];

    /// <summary>Throws for the first change whose name or value is wrong, whichever method it belongs to.</summary>
    public static void Check(IReadOnlyDictionary<string, string> changes)
    {
        if (changes.Count == 0)
        {
            return;
        }

        var names = Defaults.Select(setting => setting.Name).Append(PresetName).ToList();
        if (changes.Keys.FirstOrDefault(name => !names.Contains(name) && !RetiredSettings.Released.Has(name)) is { } unknown)
        {
            throw new BadInputException(
                $"\"{unknown}\" is not a setting.{Spelling.DidYouMean(unknown, names)} The manual lists them all, under Settings.");
        }

        CheckValidDays(changes, Preset(changes) ?? ValidDayRule.Any);
        foreach (var (name, holder) in Parts().Where(part => part.Name != ValidDaysPart))
        {
            SettingTree.Change(name, holder, changes);
        }
    }

    public static Settings For(IMethod method, IReadOnlyDictionary<string, string> changes)
    {
        Check(changes);
        return new(
            SettingTree.Change(method.Name, method, changes),
            SettingTree.Change(PreparationPart, new PreparationSettings(), changes),
            CheckValidDays(changes, Preset(changes) ?? method.ValidDays),
            SettingTree.Change(VerdictPart, new VerdictLimits(), changes),
            SettingTree.Change(ClinicTestsPart, new ClinicTestScorer(), changes));
    }

    public IReadOnlyList<Setting> Used(bool isClinicTest) =>
    [
        .. SettingTree.List(Method.Name, Method),
        .. SettingTree.List(PreparationPart, Preparation),
        .. SettingTree.List(ValidDaysPart, ValidDays),
        .. SettingTree.List(VerdictPart, Verdict),
        .. isClinicTest ? SettingTree.List(ClinicTestsPart, ClinicTests) : [],
    ];

    private static IEnumerable<(string Name, object Holder)> Parts() =>
    [
        (PreparationPart, new PreparationSettings()),
        (ValidDaysPart, ValidDayRule.MobiliseD),
        (VerdictPart, new VerdictLimits()),
        (ClinicTestsPart, new ClinicTestScorer()),
        .. MethodCatalogue.All.Select(method => (method.Name, (object)method)),
    ];

    /// <summary>The changed rule, if any day could meet it.</summary>
    private static ValidDayRule CheckValidDays(IReadOnlyDictionary<string, string> changes, ValidDayRule usual)
    {
        var rule = SettingTree.Change(ValidDaysPart, usual, changes);
        return rule.MinWearH <= rule.ToHour - rule.FromHour
            ? rule
            : throw new BadInputException(
                $"No day can have {rule.MinWearH:0.##} hours of wear between {rule.FromHour} and {rule.ToHour} o'clock. "
                + $"Lower {ValidDaysPart}.min_wear_h, or widen the hours.");
    }

    private static ValidDayRule? Preset(IReadOnlyDictionary<string, string> changes) =>
        !changes.TryGetValue(PresetName, out var name) ? null
        : Presets.FirstOrDefault(preset => Spelling.Bare(preset.Key) == Spelling.Bare(name)).Value
            ?? throw new BadInputException($"\"{name}\" is not a valid-day rule. Give one of: {string.Join(", ", Presets.Keys)}.");
}
