using TaxonomyGen.Api.Export;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Tool.Input;
using TaxonomyGen.Tool.Output;

namespace TaxonomyGen.Tool.Verbs;

internal sealed class LockVerb : Verb
{
    private readonly Argument<string> _file = new("FILE") { Description = "A taxonomy file or a .csproj" };
    private readonly Option<bool> _check = new("--check")
    {
        Description = "Write nothing, and exit with 1 if the lock is missing or out of date",
    };
    private readonly Option<string[]> _moved = new("--moved")
    {
        Description = "A node was renamed or moved. Without keys, it and its descendants keep their ids",
        HelpName = "OLD=NEW",
    };
    private readonly Option<string[]> _retire = new("--retire")
    {
        Description = "A node and its branch are gone for good, perhaps into another node",
        HelpName = "OLD[=REPLACEMENT]",
    };
    private readonly Option<string[]> _reuse = new("--reuse")
    {
        Description = "A path, and those under it, may name other nodes than they once did",
        HelpName = "PATH",
    };
    private readonly Option<string> _idMap = new("--id-map")
    {
        Description = "Also write each retired id and its replacement as CSV, for a data migration",
        HelpName = "file",
    };

    public LockVerb()
        : base(
            "lock",
            "Write or update FILE.lock, which keeps stored ids and existing code right when the file changes.",
            "lock products.csv",
            "lock Shop.csproj --check",
            "lock products.csv --moved \"Kitchen > Cups=Kitchen > Mugs\"",
            "lock products.csv --retire \"Garden > Hoses=Garden > Watering\" --id-map ids.csv"
        ) => Takes(_file, _check, _moved, _retire, _reuse, _idMap);

    protected override ExitCode Run(Page page)
    {
        var items = Items(_file).FindAll(item => !item.MayBeForeign || !Document.Read(item).IsSkipped);
        if (items.Exists(item => item.File == Document.StandardInputName))
        {
            throw new ToolException(
                ExitCode.WrongCall,
                "A lock is kept beside its file, so it cannot be made for standard input."
            );
        }

        var documents = items.ConvertAll(item => Document.Read(item, editLock: found => WithCommands(found ?? EmptyLock(item))));
        Option[] forOneFile = [_moved, _retire, _reuse, _idMap];
        if (forOneFile.Any(flag => Call.GetResult(flag) is not null))
        {
            documents = [One(documents, _file)];
        }

        documents.ForEach(document => document.Valid(aboutCode: true));
        var stale = documents.Count(document => !Update(page, document));
        if (Call.GetValue(_idMap) is { } map)
        {
            AtomicFile.Write(map, IdMap(documents[0].Reading.Lock!.Whole));
        }

        return stale > 0 ? ExitCode.Faulty : ExitCode.Fine;
    }

    private static LockInput EmptyLock(TaxonomyItem item) =>
        new(item.File + LockInput.Extension, TextDecoder.Accept(LockFormat.Write([])));

    private static string IdMap(Tree tree)
    {
        var csv = new CsvWriter();
        csv.Row(["old_id", "new_id", "old_path", "new_path"]);
        foreach (var (id, path, _) in tree.History.Retired.OrderBy(retired => retired.Id))
        {
            csv.Row(tree.Resolve(id) is { } heir ? [id, tree.Ids[heir], path, tree.PathOf(heir)] : [id, null, path, null]);
        }

        return csv.ToString();
    }

    private LockInput WithCommands(LockInput input) =>
        input with
        {
            Moved = Call.GetValue(_moved) ?? [],
            Retired = Call.GetValue(_retire) ?? [],
            Reused = Call.GetValue(_reuse) ?? [],
        };

    /// <summary>Returns whether the lock on disk is up to date afterwards.</summary>
    private bool Update(Page page, Document document)
    {
        var state = document.Reading.Lock!;
        var file = document.Item.File + LockInput.Extension;
        var entries = LockWriter.Update(state, document.Reading.Tree!, document.Names!);
        var text = LockFormat.Write(entries);
        var existed = File.Exists(file);
        if (existed && File.ReadAllText(file).Replace("\r\n", "\n") == text)
        {
            page.Line(($"{file} is up to date.", null));
            return true;
        }

        foreach (var change in existed ? LockWriter.Describe(state, entries) : [])
        {
            page.Line((change, null));
        }

        if (Call.GetValue(_check))
        {
            Terminal.Note(
                $"error: {file} is {(existed ? "out of date" : "missing")}. Run 'taxonomy lock' without --check, and commit the result."
            );
            return false;
        }

        AtomicFile.Write(file, text);
        page.Line(($"{file} now locks {state.Whole.Count:N0} nodes.", "green"));
        return true;
    }
}
