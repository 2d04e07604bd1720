using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Tool.Input;
using TaxonomyGen.Tool.Output;

namespace TaxonomyGen.Tool.Verbs;

internal sealed class FindVerb : Verb
{
    private readonly Argument<string> _file = FileArgument();
    private readonly Argument<string> _text = new("TEXT")
    {
        Description = "Words from a name or a synonym, the end of a path, an id or a key",
    };
    private readonly Option<uint> _limit = new("--limit")
    {
        Description = "The most hits to show",
        DefaultValueFactory = _ => 20,
    };

    public FindVerb()
        : base(
            "find",
            "Search, and show each hit's id, path and C# constant.",
            "find products.csv mug",
            "find products.csv 101"
        ) => Takes(_file, _text, _limit);

    protected override ExitCode Run(VerbOutput output)
    {
        var text = Call.GetRequiredValue(_text);
        var limit = (int)Math.Min(Call.GetValue(_limit), int.MaxValue - 1);
        ForEach(output, ReadAll(_file), document => Show(output, document, text, limit));
        return ExitCode.Fine;
    }

    private static void Show(VerbOutput output, Document document, string text, int limit)
    {
        var taxonomy = document.Taxonomy;
        var hits = ByKeyOrId(taxonomy, text)
            .Concat(taxonomy.FindAll(text))
            .Concat(taxonomy.Search(text, limit + 1))
            .Distinct()
            .ToList();
        var width = hits.Take(limit).Select(node => $"{node.Id}".Length).DefaultIfEmpty().Max();
        foreach (var node in hits.Take(limit))
        {
            var constant = $"{document.Item.Code.ClassName}.{document.Names!.ClassPathOf(node.Index)}.{GeneratedNames.Id}";
            output.Line(($"{node.Id}".PadLeft(width), "dim"), ($"  {node.Path}  ", null), (constant, "blue"));
        }

        if (hits.Count == 0)
        {
            Terminal.Note($"Nothing in {document.Item.File} matches {Quote.Of(text)}.");
        }
        else if (hits.Count > limit)
        {
            Terminal.Note($"There are more than {limit} hits. Raise --limit to see them.");
        }
    }

    private static TaxonomyNode<long>[] ByKeyOrId(Taxonomy<long> taxonomy, string text)
    {
        if (taxonomy.TryGetByKey(text, out var node))
        {
            return [node];
        }

        var isNumber = long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var id);
        return isNumber && taxonomy.TryGetById(id, out node) ? [node] : [];
    }
}
