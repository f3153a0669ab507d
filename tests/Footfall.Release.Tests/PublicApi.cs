using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Footfall.Release.Tests;

/// <summary>
/// Lists the libraries' public API, one line for each thing that a caller may rely on. Adding to the API only adds lines, unless it
/// breaks callers. Recorded releases hold these lines, so their spelling must stay.
/// </summary>
internal static class PublicApi
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    public static IEnumerable<string> In(string folder) => Directory.GetFiles(folder, "Footfall.*.dll")
        .Where(path => !path.EndsWith(".Tests.dll", StringComparison.Ordinal))
        .SelectMany(path => Assembly.LoadFrom(path).GetExportedTypes())
        .SelectMany(type => FactsOf(type).Select(fact => $"{NameOf(type)}: {fact}"))
        .Order(StringComparer.Ordinal);

    private static IEnumerable<string> FactsOf(Type type)
    {
        var kind = type.IsEnum ? $"enum of {NameOf(type.GetEnumUnderlyingType())}"
            : type.IsValueType ? "struct"
            : type.IsInterface ? "interface"
            : "class";
        yield return $"{kind} in {type.Assembly.GetName().Name}";

        for (var parent = type.BaseType; parent is not null && parent.BaseType is not null && type.IsClass; parent = parent.BaseType)
        {
            yield return $"derives from {NameOf(parent)}";
        }

        foreach (var contract in type.GetInterfaces().Where(contract => contract.IsVisible && !type.IsEnum))
        {
            yield return $"implements {NameOf(contract)}";
        }

        // One line for each of these lists, since one more member in it breaks callers.
        if (!type.IsSealed)
        {
            var toImplement = type.GetMethods(Declared & ~BindingFlags.DeclaredOnly).Where(method => method.IsAbstract);
            yield return $"open to heirs, who must implement [{Sorted(toImplement.Select(Signature))}]";
        }

        if (type.GetConstructors().Length > 0)
        {
            var required = type.GetMembers().Where(member => member.IsDefined(typeof(RequiredMemberAttribute)));
            yield return $"made with new, which requires [{Sorted(required.Select(member => member.Name))}]";
        }

        foreach (var field in type.GetFields(Declared).Where(field => (field.IsPublic || field.IsFamily) && !field.IsSpecialName))
        {
            yield return field.IsLiteral
                ? $"const {NameOf(field.FieldType)} {field.Name} = {Literal(field.GetRawConstantValue())}"
                : $"{(field.IsStatic ? "static " : "")}{(field.IsInitOnly ? "readonly " : "")}{NameOf(field.FieldType)} {field.Name}";
        }

        foreach (var method in type.GetMembers(Declared).OfType<MethodBase>().Where(method => method.IsPublic || method.IsFamily))
        {
            yield return Signature(method);
        }
    }

    private static string Signature(MethodBase method)
    {
        var result = (method as MethodInfo)?.ReturnParameter;
        var isInit = result?.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit)) == true;
        var modifiers = (method.IsPublic ? "" : "protected ") + (method.IsStatic ? "static " : "") + (isInit ? "init " : "");
        var returned = result is null ? "" : $" -> {TypeOf(result)}";
        return $"{modifiers}{method.Name}({string.Join(", ", method.GetParameters().Select(Parameter))}){returned}";
    }

    /// <summary>With its name and default, since callers may name an argument or leave it out.</summary>
    private static string Parameter(ParameterInfo parameter) =>
        $"{(parameter.IsOut ? "out " : "")}{TypeOf(parameter)} {parameter.Name}"
        + (parameter.HasDefaultValue ? $" = {Literal(parameter.RawDefaultValue)}" : "");

    private static string TypeOf(ParameterInfo parameter)
    {
        var mayBeNull = !parameter.ParameterType.IsValueType && !parameter.ParameterType.IsByRef
            && new NullabilityInfoContext().Create(parameter).ReadState == NullabilityState.Nullable;
        return NameOf(parameter.ParameterType) + (mayBeNull ? "?" : "");
    }

    private static string NameOf(Type type) => Regex.Replace(type.ToString(), @"`\d+", "");

    private static string Literal(object? value) => value is null ? "default" : Convert.ToString(value, CultureInfo.InvariantCulture)!;

    private static string Sorted(IEnumerable<string> names) => string.Join("; ", names.Order(StringComparer.Ordinal));
}
