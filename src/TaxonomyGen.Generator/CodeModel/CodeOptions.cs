using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Options;

namespace TaxonomyGen.CodeModel;

/// <summary>The options that only generated code has.</summary>
/// <param name="ClassName">The root class.</param>
/// <param name="Namespace">Its namespace, which is empty for the global one.</param>
/// <param name="IsPublic">Whether the types are public instead of internal.</param>
/// <param name="Emit">Which nodes get a class and a member of the enum.</param>
internal sealed record CodeOptions(string ClassName, string Namespace, bool IsPublic, EmitMode Emit)
{
    public string EnumName => ClassName + GeneratedNames.EnumSuffix;

    public string ExtensionsName => ClassName + GeneratedNames.ExtensionsSuffix;

    public string FullName(string type) => Namespace.Length == 0 ? type : $"{Namespace}.{type}";

    public static CodeOptions Read(Func<string, OptionValue> valueOf, string file, string? rootNamespace) =>
        new(
            ReadClassName(valueOf(nameof(ClassName))) ?? CodeNames.ClassNameFor(file),
            ToNamespace(ReadNamespace(valueOf(nameof(Namespace))) ?? rootNamespace ?? ""),
            IsPublic: valueOf("Visibility").OneOf("public", "internal") != "internal",
            Enum.TryParse<EmitMode>(valueOf(nameof(Emit)).OneOf("All", "Used", "UsedClasses"), out var mode) ? mode : EmitMode.All
        );

    private static string? ReadClassName(OptionValue value)
    {
        var name = value.Text?.TrimStart('@');
        if (name is null || (IdentifierText.IsValid(name) && name != GeneratedNames.Taxonomy))
        {
            return name;
        }

        value.Reject(
            name,
            $"Use a C# name other than {GeneratedNames.Taxonomy}, such as {CodeNames.ClassNameFor(name + ".csv")}."
        );
        return null;
    }

    private static string? ReadNamespace(OptionValue value)
    {
        var space = value.Text;
        if (space is null || space.Split('.').All(part => IdentifierText.IsValid(part.TrimStart('@'))))
        {
            return space;
        }

        value.Reject(space, "Use C# names joined by dots, such as Shop.Catalog.");
        return null;
    }

    /// <summary>A project called <c>my-shop</c> has that as its root namespace, which its templates spell <c>my_shop</c>.</summary>
    private static string ToNamespace(string space) =>
        string.Join(".", space.Split(['.'], StringSplitOptions.RemoveEmptyEntries).Select(ToIdentifier));

    private static string ToIdentifier(string part)
    {
        var name = string.Concat(part.TrimStart('@').Select(c => IdentifierText.IsValid($"_{c}") ? c : '_'));
        return IdentifierText.IsValid(name) ? name : "_" + name;
    }
}
