using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Model.Queries;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Pipeline;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Api.Export;

/// <summary>Reads an export back, and refuses it if it would give a different tree.</summary>
internal sealed class RoundTripCheck(ExportView view, TaxonomyFormat format, Action<string> onLoss)
{
    private readonly Tree _tree = view.Tree;
    private readonly OptionFormatter _formatter = view.Options.Formatter;

    /// <summary>
    /// Returns the first version that reads back correctly. If none does without options, the user's choices are added as options.
    /// </summary>
    public string FirstThatReadsBack(IEnumerable<string> versions)
    {
        var told = OptionsAsChosen();
        string? firstProblem = null;
        foreach (var options in new[] { new TaxonomyOptions(), told })
        {
            foreach (var text in versions)
            {
                var reading = TaxonomyReader.Read(new ReadRequest("export", TextDecoder.Accept(text), options));
                if (FindProblem(reading) is { } problem)
                {
                    firstProblem ??= problem;
                    continue;
                }

                ReportLosses(reading, needsOptions: options == told);
                return text;
            }
        }

        // Raw text is meant for database loaders, so it is returned even if it would not read back.
        if (view.Options.Raw)
        {
            onLoss($"As raw text this would not read back as it is: {firstProblem}");
            return versions.First();
        }

        throw new NotSupportedException(
            $"This format would not read back as the same taxonomy: {firstProblem} Try JSON, or another separator."
        );
    }

    /// <summary>Checks an export, such as SKOS, after the tool has converted it back to JSON.</summary>
    public void Confirm(DecodedText converted)
    {
        var reading = TaxonomyReader.Read(new ReadRequest("export", converted, new TaxonomyOptions()));
        if (FindProblem(reading) is { } problem)
        {
            throw new NotSupportedException($"This format would not read back as the same taxonomy: {problem}");
        }

        ReportLosses(reading, needsOptions: false);
    }

    private static bool IsUnexpected(TaxonomyDiagnostic found) =>
        found.Severity == TaxonomySeverity.Error && found.Fault is not (Fault.DuplicatePath or Fault.RuleBroken);

    private TaxonomyOptions OptionsAsChosen()
    {
        var chosen = view.Options;
        var options = new TaxonomyOptions
        {
            Layout = Enum.TryParse<TaxonomyLayout>(format.ToString(), out var layout) ? layout : null,
            Delimiter = OptionSet.WordFor(chosen.Delimiter.ToString()),
        };
        if (format == TaxonomyFormat.Path)
        {
            options.PathColumn = view.PathColumn;
            options.PathSeparator = chosen.PathSeparator?.Trim(' ') is { Length: > 0 } token ? token : chosen.PathSeparator;
        }

        return options;
    }

    private string? FindProblem(ReadResult reading)
    {
        if (_tree.Count == 0)
        {
            return null;
        }

        if (reading.Tree is not { } back)
        {
            return reading.Diagnostics()[0].Message;
        }

        if (reading.Diagnostics().Find(IsUnexpected) is { } unexpected)
        {
            return unexpected.Message;
        }

        if (reading.Description?.Sheet.Guess is not null)
        {
            return "Its headers would not state a tree.";
        }

        foreach (var node in view.Nodes)
        {
            if (back.FindId(view.Ids[node]) is not { } other)
            {
                return $"{Quote.Of(_tree.PathOf(node))} would come back with another id.";
            }

            if (!IsSame(node, back, other))
            {
                return $"{Quote.Of(_tree.PathOf(node))} would come back as {Quote.Of(back.PathOf(other))}.";
            }
        }

        return back.Count == _tree.Count ? null : "It would have more nodes.";
    }

    private bool IsSame(int node, Tree back, int other) =>
        back.NameOf(other) == _tree.NameOf(node)
        && back.ParentsOf(other).Count == _tree.ParentsOf(node).Count
        && (_tree.IsRoot(node) || back.Ids[back.Parents[other]] == view.ParentIdOf(node));

    private void ReportLosses(ReadResult reading, bool needsOptions)
    {
        if (reading.Tree is not { } back)
        {
            return;
        }

        if (needsOptions)
        {
            onLoss($"To read it back, set: {_formatter.Set(OptionSet.Of(OptionsAsChosen()))}");
        }

        if (reading.Diagnostics().Exists(found => found.Fault == Fault.DuplicatePath))
        {
            onLoss($"Some siblings have one name. To read it back, set {_formatter.Allow(Fault.DuplicatePath)}.");
        }

        foreach (var column in _tree.Columns)
        {
            ReportLostValues(column, back);
        }

        ReportColumnOptions();
        if (!view.Nodes.All(node => KeepsOrderOfChildren(node, back)))
        {
            onLoss("Some siblings will be read back in another order.");
        }
    }

    /// <summary>Reports the column options that a reader has to set again, because a file cannot hold them.</summary>
    private void ReportColumnOptions()
    {
        var typed = _tree.Columns.Where(column => !column.Format.Type.CanBeInferred);
        var inherited = _tree.Columns.Where(column => column.Format.IsInherited);
        var options = new OptionSet()
            .With(nameof(TaxonomyOptions.ColumnTypes), string.Join(",", typed.Select(column => $"{column}:{column.Format.Type}")))
            .With(nameof(TaxonomyOptions.Inherit), string.Join(",", inherited))
            .With(nameof(TaxonomyOptions.DeprecatedColumn), _tree.DeprecatedColumn?.Name);
        if (options.Values.Any())
        {
            onLoss($"To read the columns back as they are, set: {_formatter.Set(options)}");
        }
    }

    private void ReportLostValues(TaxonomyColumn column, Tree back)
    {
        var name = Quote.Of(column.Name);
        var sameLanguage = back.Columns.Where(other => column.Meaning == ColumnMeaning.Label && other.Language == column.Language);
        var sameHeader = back.Columns.Where(other => HeaderText.Key(other.Name) == HeaderText.Key(column.Name));
        var isSynonyms = column.Meaning == ColumnMeaning.Synonyms;
        if (isSynonyms && view.Nodes.All(node => _tree.OtherNamesOf(node).SequenceEqual(back.OtherNamesOf(Counterpart(node, back)))))
        {
            return;
        }

        if (sameHeader.Concat(sameLanguage).FirstOrDefault() is not { } read)
        {
            if (view.Nodes.Any(node => _tree.ValueOf(node, column) is not null))
            {
                onLoss($"The column {name} will be read back as part of the tree, not as values. Rename it to keep it.");
            }
        }
        else if (column.Format is { Type.CanBeInferred: true, Deprecates: false } && view.Nodes.Any(node => !ComesBack(node)))
        {
            var type = _formatter.Set(nameof(TaxonomyOptions.ColumnTypes), $"{column.Name}:{column.Format.Type}");
            onLoss($"To read the column {name} back as it is, set {type}.");
        }

        bool ComesBack(int node) => Equals(_tree.OwnValueOf(node, column), back.ValueOf(Counterpart(node, back), read));
    }

    private bool KeepsOrderOfChildren(int node, Tree back)
    {
        var written = _tree.Children.Segment(node).Select(child => view.Ids[child]);
        var read = back.Children.Segment(Counterpart(node, back)).Select(child => back.Ids[child]);
        return written.SequenceEqual(read);
    }

    private int Counterpart(int node, Tree back) => back.Require(view.Ids[node], typeof(long));
}
