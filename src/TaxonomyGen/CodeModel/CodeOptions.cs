using TaxonomyGen.Naming;

namespace TaxonomyGen.Options;

/// <summary>The options that only generated code has.</summary>
/// <param name="ClassName">The root class.</param>
/// <param name="Namespace">Its namespace, which is empty for the global one.</param>
/// <param name="IsPublic">Whether the types are public instead of internal.</param>
/// <param name="UsedOnly">Whether only the nodes that the project names get a class.</param>
internal sealed record CodeOptions(string ClassName, string Namespace, bool IsPublic, bool UsedOnly)
{
    public string EnumName => ClassName + "Id";

    public string ExtensionsName => EnumName + "Extensions";

    public string FullName(string type) => Namespace.Length == 0 ? type : $"{Namespace}.{type}";

    public static CodeOptions Read(OptionReader reader, string file, string? rootNamespace)
    {
        var className = reader.Text("ClassName")?.TrimStart('@');
        if (className is not null && (!Identifiers.IsValid(className) || className == CodeNames.TaxonomyMember))
        {
            reader.Reject(
                "ClassName",
                className,
                $"Use a C# name other than {CodeNames.TaxonomyMember}, such as {CodeNames.ClassNameFor(className + ".csv")}."
            );
            className = null;
        }

        var space = reader.Text("Namespace");
        if (space is not null && !space.Split('.').All(part => Identifiers.IsValid(part.TrimStart('@'))))
        {
            reader.Reject("Namespace", space, "Use C# names joined by dots, such as Shop.Catalog.");
            space = null;
        }

        return new CodeOptions(
            className ?? CodeNames.ClassNameFor(file),
            string.Join(
                ".",
                (space ?? rootNamespace ?? "")
                    .Split(['.'], StringSplitOptions.RemoveEmptyEntries)
                    .Select(part => NamespacePart(part.TrimStart('@')))
            ),
            reader.Choice("Visibility", "public", "internal") != 1,
            reader.Choice("Emit", "All", "Used") == 1
        );
    }

    /// <summary>A project called <c>my-shop</c> has that as its root namespace, which its templates spell <c>my_shop</c>.</summary>
    private static string NamespacePart(string part) =>
        string.Concat(part.Select(c => Identifiers.IsValid($"_{c}") ? c : '_')) is var name && Identifiers.IsValid(name)
            ? name
            : "_" + name;
}
