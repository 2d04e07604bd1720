using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace TaxonomyGen.AspNetCore;

/// <summary>A taxonomy's type of id, for code that meets ids as objects.</summary>
internal abstract class IdType(Type type, TaxonomyIdFormat format)
{
    public const string Missing = "Choose a category.";

    public Type Type => type;

    public TaxonomyIdFormat Format => format;

    /// <summary>Reads a value from a URL, a header or a form. The id that it gives is in use.</summary>
    public abstract bool TryParse(string text, [NotNullWhen(true)] out Enum? id, [NotNullWhen(false)] out string? problem);

    /// <summary>What is wrong with an id, or null if it names a node that the rule accepts.</summary>
    public abstract string? Check(object id, TaxonomyIdAttribute? rule);
}

internal sealed class IdType<TId>(Taxonomy<TId> taxonomy, TaxonomyIdFormat format) : IdType(typeof(TId), format)
    where TId : struct, Enum
{
    private const int MaxShownLength = 100;

    public override bool TryParse(string text, [NotNullWhen(true)] out Enum? id, [NotNullWhen(false)] out string? problem)
    {
        var found = NodesNamedBy(text.Trim()).Distinct().ToList();
        var shown = text.Length > MaxShownLength ? text[..MaxShownLength] + "…" : text;
        id = found is [var only] ? only.Id : null;
        problem = found.Count switch
        {
            0 => $"There is no category '{shown}'.",
            1 => null,
            _ => $"'{shown}' could be any of {found.Count} categories.",
        };
        return id is not null;
    }

    public override string? Check(object id, TaxonomyIdAttribute? rule)
    {
        if (!taxonomy.TryGetById((TId)id, out var node))
        {
            return id.Equals(default(TId)) ? Missing : $"There is no category '{id:D}'.";
        }

        if (rule is null)
        {
            return null;
        }

        if (BranchOf(rule) is { } branch && !node.IsAtOrUnder(branch))
        {
            var culture = CultureInfo.CurrentUICulture;
            return $"'{node.GetLabel(culture)}' is not in '{branch.GetLabel(culture)}'. Choose a category there.";
        }

        var picker = new TaxonomyPicker<TId>(taxonomy) { LeavesOnly = rule.LeavesOnly };
        return picker.Select([node.Id]).Refusals is [var refusal, ..] ? refusal.Message : null;
    }

    private TaxonomyNode<TId>? BranchOf(TaxonomyIdAttribute rule) =>
        rule.Under switch
        {
            null => null,
            TId id => taxonomy[id],
            var other => throw new InvalidOperationException($"[TaxonomyId] has Under = {other}, which is no {Type.Name}."),
        };

    /// <summary>The nodes that have a text as their key, path or number, or else as the name of their member.</summary>
    private List<TaxonomyNode<TId>> NodesNamedBy(string text)
    {
        List<TaxonomyNode<TId>> found = [];
        if (Format == TaxonomyIdFormat.Key && taxonomy.TryGetByKey(text, out var node))
        {
            return [node];
        }

        if (Format == TaxonomyIdFormat.Path && taxonomy.TryParse(text, out node))
        {
            found.Add(node);
        }

        var isNumber = long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        if (isNumber && taxonomy.TryGetById(Unsafe.As<long, TId>(ref number), out node))
        {
            found.Add(node);
        }

        return found.Count == 0 && MemberCalled(text) is { } member && taxonomy.TryGetById(member, out node) ? [node] : found;
    }

    /// <summary>
    /// Parses the name of one enum member, as ASP.NET Core writes it into links. <c>Enum.TryParse</c> alone would also take numbers and
    /// lists of names.
    /// </summary>
    private static TId? MemberCalled(string text)
    {
        if (text is "" or ['+' or '-' or (>= '0' and <= '9'), ..] || text.Contains(',', StringComparison.Ordinal))
        {
            return null;
        }

        if (Enum.TryParse<TId>(text, out var id))
        {
            return id;
        }

        var alike = Array.FindAll(Enum.GetNames<TId>(), name => name.Equals(text, StringComparison.OrdinalIgnoreCase));
        return alike is [var only] ? Enum.Parse<TId>(only) : null;
    }
}
