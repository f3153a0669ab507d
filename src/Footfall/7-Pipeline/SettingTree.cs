using System.Collections.Concurrent;
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;

namespace Footfall.Pipeline;

/// <summary>Reads and changes the init properties of a record, and of the records it holds, by dotted names.</summary>
internal static class SettingTree
{
    private const string CloneMethod = "<Clone>$";

    private static readonly ConcurrentDictionary<Type, Branch[]> Branches = new();

    public static IEnumerable<Setting> List(string prefix, object holder) =>
        BranchesOf(holder).SelectMany(branch => branch.Property.GetValue(holder) switch
        {
            null => [],
            Enum choice => [new Setting($"{prefix}.{branch.Name}", Names.Snake(choice.ToString()), branch.Description)],
            var value when IsLeaf(value.GetType()) => [new Setting($"{prefix}.{branch.Name}", value, branch.Description)],
            var record => List($"{prefix}.{branch.Name}", record),
        });

    /// <summary>A copy with those of the changes that lie under the prefix.</summary>
    public static T Change<T>(string prefix, T holder, IReadOnlyDictionary<string, string> changes) where T : notnull
    {
        if (!changes.Keys.Any(name => name.StartsWith(prefix + '.', StringComparison.Ordinal)))
        {
            return holder;
        }

        var copy = holder.GetType().GetMethod(CloneMethod)!.Invoke(holder, null)!;
        foreach (var (property, leaf, _) in BranchesOf(holder))
        {
            var name = $"{prefix}.{leaf}";
            if (property.GetValue(holder) is { } value)
            {
                property.SetValue(
                    copy, changes.TryGetValue(name, out var text) ? Parse(name, text, value, property) : Change(name, value, changes));
            }
        }

        SettingRanges.CheckOrder(List(prefix, copy).ToList());
        return (T)copy;
    }

    private static Branch[] BranchesOf(object holder) => Branches.GetOrAdd(holder.GetType(), type =>
    [
        .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.SetMethod is { IsPublic: true })
            .Select(property => (Property: property, property.GetCustomAttribute<DescriptionAttribute>()?.Description))
            .Where(p => IsLeaf(p.Property.PropertyType) ? p.Description is not null : HoldsSettings(p.Property.PropertyType))
            .OrderBy(found => found.Property.MetadataToken)
            .Select(found => new Branch(found.Property, Names.Snake(found.Property.Name), found.Description ?? ""))
    ]);

    private static bool IsLeaf(Type type) => type == typeof(double) || type == typeof(int) || type == typeof(bool) || type.IsEnum;

    private static bool HoldsSettings(Type type) => type.IsInterface ? !type.IsGenericType : type.GetMethod(CloneMethod) is not null;

    private static object Parse(string name, string text, object usual, PropertyInfo property)
    {
        BadInputException Refusal(string wanted) => new($"The setting {name} cannot be \"{text}\". Give {wanted}.");

        if (usual is bool)
        {
            return bool.TryParse(text, out var flag) ? flag : throw Refusal("true or false");
        }

        if (usual is Enum)
        {
            var choices = Enum.GetNames(usual.GetType());
            return choices.FirstOrDefault(choice => Spelling.Bare(choice) == Spelling.Bare(text)) is { } chosen
                ? Enum.Parse(usual.GetType(), chosen)
                : throw Refusal("one of: " + string.Join(", ", choices.Select(Names.Snake)));
        }

        var (least, most) = SettingRanges.Of(name, usual, property.GetCustomAttribute<RangeAttribute>());
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && number >= least && number <= most && (usual is double || double.IsInteger(number))
            ? Convert.ChangeType(number, usual.GetType(), CultureInfo.InvariantCulture)
            : throw Refusal(FormattableString.Invariant($"a {(usual is int ? "whole " : "")}number from {least} to {most}"));
    }

    private sealed record Branch(PropertyInfo Property, string Name, string Description);
}
