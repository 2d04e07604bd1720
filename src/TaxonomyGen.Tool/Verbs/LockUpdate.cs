using TaxonomyGen.Api.Export;
using TaxonomyGen.Core;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Tool.Input;
using TaxonomyGen.Tool.Locking;
using TaxonomyGen.Tool.Output;

namespace TaxonomyGen.Tool.Verbs;

/// <summary>The lock that a file should have, beside the one that it has.</summary>
internal sealed class LockUpdate
{
    private readonly List<Document> _documents;
    private readonly LockState _state;
    private readonly LockContent _content;
    private readonly List<string> _changes = [];
    private readonly string _file;
    private readonly string? _onDisk;

    /// <param name="documents">The file as each project that has it reads it.</param>
    /// <param name="dropAliases">Whether the obsolete classes go.</param>
    public LockUpdate(List<Document> documents, bool dropAliases)
    {
        // Projects whose classes are already in the lock come first, so that the lock lists them before it is split by project.
        _documents = [.. documents.Select(document => document.Valid()).OrderByDescending(HasLockedBranch)];
        var input = _documents[0].Lock!;
        _state = _documents[0].Reading.Lock!;
        _file = input.File;
        _onDisk = File.Exists(_file) ? input.Source.Text : null;
        _content = _state.Before;
        foreach (var document in _documents)
        {
            var lines = new LockWriter(document.Compiled).Lines(dropAliases);
            _content = LockUpdates.Apply(_content, lines, document.Item.ProjectName);
            _changes.AddRange(_onDisk is null ? [] : LockChanges.Describe(document.Reading.Lock!, lines));
        }
    }

    /// <summary>The text of <c>--id-map</c>. For several taxonomies, a last column says which one a row is of.</summary>
    public static string IdMap(List<LockUpdate> updates, string file)
    {
        var csv = new CsvWriter();
        csv.Row(["old_id", "new_id", "old_path", "new_path", .. IfSeveral(ProposalColumns.TaxonomyHeader)]);
        foreach (var update in updates)
        {
            var tree = update._state.Whole;
            var taxonomy = IfSeveral(TableFile.PathFrom(file, update._documents[0].Item.File));
            foreach (var (id, path, successor) in LockChanges.IdMap(update._state))
            {
                object?[] cells = successor is { } node ? [id, tree.Ids[node], path, tree.PathOf(node)] : [id, null, path, null];
                csv.Row([.. cells, .. taxonomy]);
            }
        }

        return csv.ToString();

        string[] IfSeveral(string cell) => updates.Count > 1 ? [cell] : [];
    }

    /// <summary>
    /// Returns whether the lock on disk is up to date. An older version is, if it has everything that its format can hold.
    /// </summary>
    public bool Check(VerbOutput output)
    {
        if (IsOnDisk(LockUpdates.InFormOf(_state.Before, _content)))
        {
            output.Line(($"{_file} is up to date.", null));
            return true;
        }

        ListChanges(output);
        var commands = string.Join(" && ", _documents.Select(document => document.Lock!.Command).Distinct());
        Terminal.Note($"error: {_file} is {(_onDisk is null ? "missing" : "out of date")}. Commit the result of: {commands}");
        return false;
    }

    public void Write(VerbOutput output)
    {
        if (IsOnDisk(_content))
        {
            output.Line(($"{_file} is up to date.", null));
            return;
        }

        var text = LockWriter.TextOf(_content) ?? throw TooLarge();

        // If only the version changes, the file has just been checked against the same lines, and need not be read again.
        if (!IsOnDisk(LockUpdates.InFormOf(_state.Before, _content)))
        {
            _documents.ForEach(document => CheckNewLock(document, text));
        }

        ListChanges(output);
        AtomicFile.Write(_file, text);
        output.Line(($"{_file} now locks {_state.Whole.Count:N0} nodes.", "green"));
        if (_state.OldIds.Count > 0)
        {
            Terminal.Note(
                "warning: Reissued ids now mean other nodes. Migrate stored ids, in one statement, before this version runs. "
                    + "Only the --id-map of this run lists them."
            );
        }
    }

    private static bool HasLockedBranch(Document document) =>
        document.Reading.Lock!.Before.Reading.HasBranchOf(OptionSet.Of(document.Item.Options));

    private bool IsOnDisk(LockContent content) => _onDisk is not null && LockWriter.IsTextOf(content, _onDisk);

    private void ListChanges(VerbOutput output)
    {
        foreach (var change in _changes.Distinct())
        {
            output.Line((change, null));
        }
    }

    /// <summary>Checks that the file passes with the new lock alone, without this call's flags and maps.</summary>
    private void CheckNewLock(Document document, string text)
    {
        var input = new LockInput(_file, TextDecoder.Accept(text))
        {
            Command = document.Item.LockCommand,
            KeepsBranch = document.Lock!.KeepsBranch,
        };
        var again = document.With(input);
        if (again.HasErrors)
        {
            again.Report();
            throw new ToolException(
                ExitCode.Faulty,
                $"{_file} was not written, because the file would have these errors with it."
            );
        }
    }

    private ToolException TooLarge() =>
        new(
            ExitCode.Faulty,
            $"{_file} was not written, because it would be larger than the {Limits.Bytes / (1024 * 1024)} MB that can be read. "
                + "A lock has the whole path and class of every route, so shorten the names or split the file."
        );
}
