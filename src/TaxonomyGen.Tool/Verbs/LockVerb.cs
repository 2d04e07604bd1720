using TaxonomyGen.Export;
using TaxonomyGen.Locking;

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
        var (moved, retired, reused) = (Call.GetValue(_moved) ?? [], Call.GetValue(_retire) ?? [], Call.GetValue(_reuse) ?? []);
        var items = Items(_file).FindAll(item => !item.MayBeForeign || !Document.Read(item).IsSkipped);
        if (items.Exists(item => item.File == Document.StandardInputName))
        {
            throw new ToolException(
                ExitCode.WrongCall,
                "A lock is kept beside its file, so it cannot be made for standard input."
            );
        }

        var documents = items.ConvertAll(item =>
            Document.Read(
                item,
                editLock: found =>
                    (found ?? new LockInput(item.File + LockInput.Extension, TextDecoder.Accept(LockFormat.Write([])))) with
                    {
                        Moved = moved,
                        Retired = retired,
                        Reused = reused,
                    }
            )
        );
        if (moved.Length + retired.Length + reused.Length > 0 || Call.GetValue(_idMap) is not null)
        {
            documents = [One(documents, _file)];
        }

        documents.ForEach(document => document.Valid(aboutCode: true));
        var stale = documents.Count(document => !Update(page, document));
        if (Call.GetValue(_idMap) is { } map)
        {
            AtomicFile.Write(map, IdMap(documents[0].Reading.Context.Lock!.Whole));
        }

        return stale > 0 ? ExitCode.Faulty : ExitCode.Fine;
    }

    private static string IdMap(Trees.Tree tree)
    {
        var csv = new CsvWriter();
        csv.Row(["old_id", "new_id", "old_path", "new_path"]);
        foreach (var (id, path, _) in tree.History.Retired.OrderBy(retired => retired.Id))
        {
            csv.Row(
                tree.Resolve(id) is >= 0 and var node ? [id, tree.Ids[node], path, tree.PathOf(node)] : [id, null, path, null]
            );
        }

        return csv.ToString();
    }

    /// <summary>Returns whether the lock on disk is up to date afterwards.</summary>
    private bool Update(Page page, Document document)
    {
        var (state, file) = (document.Reading.Context.Lock!, document.Item.File + LockInput.Extension);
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
