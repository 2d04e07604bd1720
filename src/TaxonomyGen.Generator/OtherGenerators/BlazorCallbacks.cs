using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace TaxonomyGen.Generator.OtherGenerators;

/// <summary>
/// Finds markup that sets or binds an <c>EventCallback</c> of a hidden enum. Razor writes out that type argument, and assumes the global
/// namespace for a name that it cannot resolve.
/// </summary>
internal static class BlazorCallbacks
{
    private const string BindingSuffix = "Changed";

    private static readonly Regex Declaration = new(@"\bEventCallback<(?<type>\w+)\??>\s+(?<name>\w+)\s*\{");

    public static bool IsComponent(AdditionalText file) => file.Path.EndsWith(".razor", StringComparison.OrdinalIgnoreCase);

    public static HiddenTypeUse? Find(
        HiddenTaxonomy taxonomy,
        List<AdditionalText> components,
        IEnumerable<SyntaxTree> trees,
        CancellationToken cancellation
    )
    {
        if (components.Count == 0 || taxonomy.Options.Namespace.Length == 0 || !taxonomy.HidesEnum)
        {
            return null;
        }

        var markup = components.ConvertAll(file => (file.Path, Text: file.GetText(cancellation) ?? SourceText.From("")));
        var codeBehind = trees.Where(tree => tree.FilePath.EndsWith(".razor.cs", StringComparison.OrdinalIgnoreCase));
        var callbacks = markup
            .Select(file => file.Text)
            .Concat(codeBehind.Select(tree => tree.GetText(cancellation)))
            .SelectMany(text => Declaration.Matches(text.ToString()).Cast<Match>())
            .Where(match => taxonomy.IsEnum(match.Groups["type"].Value))
            .Select(match => match.Groups["name"].Value);
        var attributes = string.Join("|", callbacks.SelectMany(AttributesFor).Distinct());
        if (attributes.Length == 0)
        {
            return null;
        }

        // The built-in inputs are generic, so their bindings are inferred and need no name.
        var use = new Regex($@"<(?!Input)[\w.]+\s[^<]*?(?<=\s)(?<attribute>{attributes})(:\w+)?\s*=");
        foreach (var (path, text) in markup)
        {
            if (use.Match(text.ToString()).Groups["attribute"] is { Success: true } found)
            {
                var span = new TextSpan(found.Index, found.Length);
                return new HiddenTypeUse("Razor's generator", Location.Create(path, span, text.Lines.GetLinePositionSpan(span)));
            }
        }

        return null;
    }

    /// <summary><c>ValueChanged</c> is set by its own name, or by <c>@bind-Value</c>.</summary>
    private static string[] AttributesFor(string callback) =>
        callback.EndsWith(BindingSuffix, StringComparison.Ordinal)
            ? [callback, $"@bind-{callback[..^BindingSuffix.Length]}"]
            : [callback];
}
