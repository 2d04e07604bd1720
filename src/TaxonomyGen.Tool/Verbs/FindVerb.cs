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

    protected override ExitCode Run(Page page)
    {
        var (text, limit) = (Call.GetRequiredValue(_text), (int)Math.Min(Call.GetValue(_limit), int.MaxValue - 1));
        ForEach(
            page,
            ReadAll(_file),
            document =>
            {
                var taxonomy = document.Taxonomy;
                var isKnown =
                    taxonomy.TryGetByKey(text, out var known)
                    || (
                        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var id)
                        && taxonomy.TryGetById(id, out known)
                    );
                var hits = (isKnown ? [known] : Array.Empty<TaxonomyNode<long>>())
                    .Concat(taxonomy.FindAll(text))
                    .Concat(taxonomy.Search(text, limit + 1))
                    .Distinct()
                    .ToList();
                var width = hits.Take(limit).Select(node => $"{node.Id}".Length).DefaultIfEmpty().Max();
                foreach (var node in hits.Take(limit))
                {
                    page.Line(
                        ($"{node.Id}".PadLeft(width), "dim"),
                        ($"  {node.Path}  ", null),
                        ($"{document.Item.Code.ClassName}.{document.Names!.ClassPathOf(node.Index)}.Id", "blue")
                    );
                }

                if (hits.Count == 0 || hits.Count > limit)
                {
                    Terminal.Note(
                        hits.Count == 0
                            ? $"Nothing in {document.Item.File} matches {Quote.Of(text)}."
                            : $"There are more than {limit} hits. Raise --limit to see them."
                    );
                }
            }
        );
        return ExitCode.Fine;
    }
}
