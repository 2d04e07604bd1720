using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.CodeModel;

/// <summary>Looks up the cells of one column in the taxonomy that it refers to. A cell is a key there, or else a path.</summary>
internal sealed class ReferenceCells(
    TaxonomyColumn column,
    ProjectTaxonomy target,
    DiagnosticBag diagnostics,
    CancellationToken cancellation
)
{
    private readonly Tree _other = target.Whole;
    private readonly string _otherName = target.Item.Code.ClassName;

    /// <summary>Reports each cell that names no node, or a retired one.</summary>
    public void Check(Tree tree)
    {
        foreach (var (cell, text) in FilledCells(tree))
        {
            if (IdOf(text) is not { } id)
            {
                if (!ValueText.IsFiller(text))
                {
                    Report(Fault.RuleBroken, cell, text, () => ExplainUnknown(text));
                }
            }
            else if (_other.Resolve(id) is not { } node)
            {
                Report(Fault.RuleBroken, cell, text, () => $"{WasPath(id)}, which {_other.ExplainRetirement(id)} Choose another node.");
            }
            else if (_other.Ids[node] != id)
            {
                Report(Fault.RetiredReference, cell, text, () =>
                    $"{WasPath(id)}, which was retired. It is read as its successor, {Describe(node)}. Write that into the cell."
                );
            }
        }
    }

    /// <summary>Finds two different cells that name the same node. The usual <c>Unique</c> check only compares their text.</summary>
    public void CheckUnique(Tree tree)
    {
        Dictionary<int, string> spellings = [];
        foreach (var (cell, text) in FilledCells(tree))
        {
            if (NodeOf(text) is { } node && !spellings.TryAdd(node, text) && spellings[node] != text)
            {
                Report(Fault.RuleBroken, cell, text, () => $"names the same node as {Quote.Of(spellings[node])}, which Unique forbids.");
            }
        }
    }

    /// <summary>Maps each cell's text to the referenced id, and reports the nodes that the other taxonomy generates no code for.</summary>
    public Dictionary<string, long> IdsIn(Tree tree)
    {
        Dictionary<string, long> ids = [];
        foreach (var (cell, text) in FilledCells(tree))
        {
            if (NodeOf(text) is not { } node)
            {
                continue;
            }

            if (target.Tree.FindId(_other.Ids[node]) is null)
            {
                Report(Fault.RuleBroken, cell, text, () =>
                    $"is {Quote.Of(_other.PathOf(node))}, which the Root or Depth of {_otherName} leaves out. Choose a node that it keeps."
                );
                continue;
            }

            ids[text] = _other.Ids[node];
        }

        return ids;
    }

    private IEnumerable<(Cell Cell, string Text)> FilledCells(Tree tree)
    {
        foreach (var cell in tree.InFileOrder.Select(node => tree.OwnCellOf(node, column)).Where(cell => !cell.IsEmpty))
        {
            cancellation.ThrowIfCancellationRequested();
            yield return (cell, tree.Text.String(cell));
        }
    }

    private int? NodeOf(string text) => IdOf(text) is { } id ? _other.Resolve(id) : null;

    /// <summary>The id that a cell names, whether it is in use or retired.</summary>
    private long? IdOf(string text)
    {
        foreach (var id in KeyVariants.OthersOf(text).Prepend(text).Select(key => StableHash.IdOfKey(key)))
        {
            if (_other.FindId(id) is not null || _other.History.IsRetired(id))
            {
                return id;
            }
        }

        if (!_other.ByPath.IsPresent(text))
        {
            return _other.ByPath.FormerId(text);
        }

        return _other.ByPath.Find(text) is { } node ? _other.Ids[node] : null;
    }

    private string ExplainUnknown(string text)
    {
        var found = _other.ByPath.All(text);
        if (found.Count > 1)
        {
            return $"is the path of {found.Count} nodes of {_otherName}. Write the key of one of them.";
        }

        var nearest = _other.NearestToPath(text) is [var byPath, ..] ? byPath : NearestByKey(text);
        var suggestion = nearest is null ? "" : $" Did you mean {Describe(nearest.Value)}?";
        return $"is neither a key nor a path of {_otherName}.{suggestion}";
    }

    private int? NearestByKey(string text)
    {
        var nearest = new NearestText(text);
        foreach (var node in _other.Nodes.Where(_other.HasKey).TakeWhile(_ => !nearest.IsExhausted))
        {
            nearest.Offer(_other.Text[_other.Keys[node]], node);
        }

        return nearest.Best;
    }

    private string WasPath(long id) => $"was {Quote.Of(_other.History.FindRetired(id)?.Path)} in {_otherName}";

    private string Describe(int node) => Quote.Of(_other.PathOf(node)) + (_other.KeyOf(node) is { } key ? $" (key {Quote.Of(key)})" : "");

    private void Report(Fault fault, Cell cell, string text, Func<string> ending) =>
        diagnostics.Report(fault, cell, () => $"{Quote.Of(text)} in column {Quote.Of(column.Name)} {ending()}");
}
