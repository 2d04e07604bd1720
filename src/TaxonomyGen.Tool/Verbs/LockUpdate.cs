using TaxonomyGen.Api.Export;
using TaxonomyGen.Api.Upgrading;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Core;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Tool.Input;
using TaxonomyGen.Tool.Output;

namespace TaxonomyGen.Tool.Verbs;

/// <summary>The lock that a file should have, beside the one that it has.</summary>
internal sealed class LockUpdate
{
    private readonly Document _document;
    private readonly LockState _state;
    private readonly LockContent _content;
    private readonly string _file;
    private readonly string _text;
    private readonly string? _onDisk;

    public LockUpdate(Document document, bool dropAliases)
    {
        _document = document;
        _state = document.Reading.Lock!;
        _file = document.Lock!.File;
        _onDisk = File.Exists(_file) ? document.Lock.Source.Text.Replace("\r\n", "\n") : null;
        _content = new LockWriter(document.Compiled).Update(dropAliases);
        _text = LockWriter.TextOf(_content) ?? throw TooLarge();
    }

    /// <summary>Returns whether the lock on disk is up to date. One of an earlier version is, while it has all that it can hold.</summary>
    public bool Check(Page page)
    {
        if (_onDisk == LockWriter.TextOf(LockUpdates.InFormOf(_state.Before, _content)))
        {
            page.Line(($"{_file} is up to date.", null));
            return true;
        }

        ListChanges(page);
        Terminal.Note(
            $"error: {_file} is {(_onDisk is null ? "missing" : "out of date")}. Commit the result of: {_document.Lock!.Command}"
        );
        return false;
    }

    public void Write(Page page)
    {
        if (_onDisk == _text)
        {
            page.Line(($"{_file} is up to date.", null));
            return;
        }

        ReadBack();
        ListChanges(page);
        AtomicFile.Write(_file, _text);
        page.Line(($"{_file} now locks {_state.Whole.Count:N0} nodes.", "green"));
        if (_state.OldIds.Count > 0)
        {
            Terminal.Note(
                "warning: Reissued ids now mean other nodes. Migrate stored ids, in one statement, before this version runs. "
                    + "Only the --id-map of this run lists them."
            );
        }
    }

    public string IdMap()
    {
        var tree = _state.Whole;
        var csv = new CsvWriter();
        csv.Row(["old_id", "new_id", "old_path", "new_path"]);
        foreach (var (id, path, successor) in LockChanges.IdMap(_state))
        {
            csv.Row(successor is { } node ? [id, tree.Ids[node], path, tree.PathOf(node)] : [id, null, path, null]);
        }

        return csv.ToString();
    }

    private void ListChanges(Page page)
    {
        foreach (var change in _onDisk is null ? [] : LockChanges.Describe(_state, _content))
        {
            page.Line((change, null));
        }
    }

    /// <summary>The new lock has to pass on its own, without this call's answers.</summary>
    private void ReadBack()
    {
        var input = new LockInput(_file, TextDecoder.Accept(_text))
        {
            Command = _document.Item.LockCommand,
            KeepsBranch = _document.Lock!.KeepsBranch,
        };
        var again = _document.With(input);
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
