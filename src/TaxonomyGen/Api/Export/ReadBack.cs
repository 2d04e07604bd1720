using TaxonomyGen.Options;

namespace TaxonomyGen.Export;

/// <summary>Reads an export as its user will, so that none that would be misread is ever handed out.</summary>
internal sealed class ReadBack(ExportView view, TaxonomyFormat format, Action<string> onLoss)
{
    private readonly Tree _tree = view.Tree;

    /// <summary>
    /// The first of several spellings that reads back with no option, or else with the options that say what the user chose.
    /// </summary>
    public string FirstThatHolds(IEnumerable<string> spellings)
    {
        var chosen = view.Options;
        var told = new TaxonomyOptions
        {
            Layout = Enum.TryParse<TaxonomyLayout>(format.ToString(), out var layout) ? layout : null,
            Delimiter = chosen.Delimiter.ToString(),
            PathColumn = format == TaxonomyFormat.Path ? chosen.PathColumn : null,
            PathSeparator =
                format == TaxonomyFormat.Path
                    ? chosen.PathSeparator?.Trim(' ') is { Length: > 0 } token
                        ? token
                        : chosen.PathSeparator
                    : null,
        };
        string? problem = null;
        foreach (var options in new[] { new TaxonomyOptions(), told })
        {
            foreach (var text in spellings)
            {
                var reading = TaxonomyReader.Read(
                    "export",
                    TextDecoder.Accept(text),
                    options,
                    mayBeForeign: false,
                    locked: null,
                    CancellationToken.None
                );
                var difference = _tree.Count == 0 ? null : Difference(reading);
                if (difference is null)
                {
                    Tell(reading, options == told ? told : null);
                    return text;
                }

                problem ??= difference;
            }
        }

        // Raw text is for loaders, which have no guard to take off.
        if (chosen.Raw)
        {
            onLoss($"As raw text this would not read back as it is: {problem}");
            return spellings.First();
        }

        throw new NotSupportedException(
            $"This format would not read back as the same taxonomy: {problem} Try JSON, or another separator."
        );
    }

    private string? Difference(Reading reading)
    {
        if (reading.Tree is not { } back || reading.Diagnostics().Exists(IsUnexpected))
        {
            return reading.Diagnostics().First(found => reading.Tree is null || IsUnexpected(found)).Message;
        }

        foreach (var node in view.Nodes)
        {
            var other = back.FindId(view.Ids[node]);
            if (
                other < 0
                || back.NameOf(other) != _tree.NameOf(node)
                || back.ParentsOf(other).Count != _tree.ParentsOf(node).Count
                || (_tree.Parents[node] >= 0 && back.Ids[back.Parents[other]] != view.Ids[_tree.Parents[node]])
            )
            {
                return $"{Quote.Of(_tree.PathOf(node))} would come back {(other < 0 ? "with another id" : $"as {Quote.Of(back.PathOf(other))}")}.";
            }
        }

        return back.Count == _tree.Count ? null : "It would have more nodes.";
    }

    private static bool IsUnexpected(TaxonomyDiagnostic found) =>
        found.Severity == TaxonomySeverity.Error && found.Fault is not (Fault.DuplicatePath or Fault.RuleBroken);

    private void Tell(Reading reading, TaxonomyOptions? needed)
    {
        if (reading.Tree is not { } back)
        {
            return;
        }

        if (needed is not null)
        {
            onLoss(
                $"To read it back, set Layout=\"{format.ToString().ToLowerInvariant()}\", and Delimiter, PathColumn and "
                    + "PathSeparator as they were for the export."
            );
        }

        if (reading.Diagnostics().Exists(found => found.Fault == Fault.DuplicatePath))
        {
            onLoss("Some siblings have one name. To read it back, set Allow=\"TAX001\".");
        }

        foreach (var column in _tree.Columns)
        {
            var other = back.Columns.FirstOrDefault(other => other.Name == column.Name);
            if (
                view.Nodes.Any(node =>
                    !Equals(_tree.ValueOf(node, column), other is null ? null : back.ValueOf(back.FindId(view.Ids[node]), other))
                )
            )
            {
                onLoss(
                    other is null
                        ? $"The column {Quote.Of(column.Name)} will be read back as part of the tree, not as values. Rename it to keep it."
                        : $"To read the column {Quote.Of(column.Name)} back as it is, set "
                            + $"ColumnTypes=\"{column.Name}:{OptionReader.WordFor(column.Type)}\"."
                );
            }
        }

        if (
            view.Nodes.Any(node =>
                !_tree
                    .Children.Segment(node)
                    .Select(child => view.Ids[child])
                    .SequenceEqual(back.Children.Segment(back.FindId(view.Ids[node])).Select(child => back.Ids[child]))
            )
        )
        {
            onLoss("Some siblings will be read back in another order.");
        }
    }
}
