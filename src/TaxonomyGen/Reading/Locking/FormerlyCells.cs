using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Reads the answers in the <c>formerly</c> column.</summary>
internal sealed class FormerlyCells(Tree tree, LockIndex index)
{
    public IEnumerable<Answer> Read()
    {
        if (tree.ColumnFor(ColumnMeaning.Formerly) is not { } column)
        {
            yield break;
        }

        // A cell may give only a former name, which is looked for under the path that the parent had.
        var oldPaths = new string[tree.Count];
        foreach (var node in tree.Nodes)
        {
            var parentPath = tree.ParentOf(node) is { } parent ? oldPaths[parent] : "";
            var own = tree.HasKey(node) ? index.WithId(tree.Ids[node]) : index.NodesAt(index.Paths[node]).FirstOrDefault();
            var sources = Sources(tree.CellOf(node, column).ToString(), parentPath, own).ToList();
            var old = tree.HasKey(node) ? own : sources.FirstOrDefault();
            oldPaths[node] = old?.Path ?? LockEntry.Join(parentPath, tree.NameOf(node));
            foreach (var source in sources)
            {
                yield return new Answer(source.Id, [node], AnswerKind.Formerly);
            }
        }
    }

    /// <summary>The locked nodes that a cell names, other than the one that its row is already.</summary>
    private IEnumerable<LockEntry> Sources(string cell, string parentPath, LockEntry? own)
    {
        foreach (var item in Items(cell, parentPath))
        {
            var named = index.Named(item.Trim(), parentPath);

            // The cell usually stays in the file after the lock has recorded it. It must then not match a new node at the old path.
            var isRecorded = named.Exists(entry =>
                entry.Kind != LockKind.Node && own is not null && entry.Successors.Append(entry.Id).Contains(own.Id)
            );
            if (!isRecorded && named.FindAll(entry => entry.Kind == LockKind.Node) is [var old] && old != own)
            {
                yield return old;
            }
        }
    }

    /// <summary>Splits a cell at semicolons, unless its whole text names a locked node.</summary>
    private string[] Items(string cell, string parentPath)
    {
        var isOneName = cell.Length > 0 && index.Named(cell, parentPath).Count > 0;
        return isOneName ? [cell] : cell.Split([';'], StringSplitOptions.RemoveEmptyEntries);
    }
}
