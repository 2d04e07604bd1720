using TaxonomyGen.CodeModel;

namespace TaxonomyGen.Generator.Emitting;

/// <summary>How generated code refers to a taxonomy's types. Each name is global, because a node can hide any other.</summary>
internal sealed class TypeNames(CodeOptions options)
{
    public const string Library = "global::TaxonomyGen";
    public const string Entry = $"{Library}.GeneratedTaxonomy";

    public string Visibility => options.IsPublic ? "public" : "internal";

    public string Namespace => Escaped(options.Namespace);

    public string Id => Global(options.EnumName);

    public string Extensions => Global(options.ExtensionsName);

    public string Taxonomy => $"{Library}.Taxonomy<{Id}>";

    public string Node => $"{Library}.TaxonomyNode<{Id}>";

    public string Global(string type) => $"global::{Escaped(options.FullName(type))}";

    private static string Escaped(string dotted) => string.Join(".", dotted.Split('.').Select(Identifiers.Escape));
}
