using TaxonomyGen.Api.Upgrading;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Options;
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
    private readonly Option<string> _propose = new("--propose")
    {
        Description = "Leave the lock as it is, and write a CSV with a suggested answer to each open question",
        HelpName = "file",
    };
    private readonly LockFlags _answers = new();
    private readonly Option<bool> _dropAliases = new("--drop-aliases")
    {
        Description = "Remove the obsolete C# names. Ids and paths stay",
    };
    private readonly Option<string> _idMap = new("--id-map")
    {
        Description = "Also write each retired id and its successors as CSV, for a data migration",
        HelpName = "file",
    };

    public LockVerb()
        : base(
            "lock",
            "Write or update FILE.lock, which keeps stored ids and existing code right when the file changes.",
            "lock products.csv",
            "lock Shop.csproj --check",
            "lock products.csv --propose changes.csv",
            "lock products.csv --map changes.csv --id-map ids.csv",
            "lock products.csv --moved \"Kitchen > Cups=Kitchen > Mugs\""
        ) => Takes([_file, _check, _propose, .. _answers.All, _dropAliases, _idMap]);

    private bool WritesNothing => Call.GetValue(_check);

    protected override ExitCode Run(Page page)
    {
        var documents = ReadDocuments();
        if (Call.GetValue(_propose) is { } sheet)
        {
            Propose(page, documents[0], sheet);
            return ExitCode.Fine;
        }

        var updates = documents.ConvertAll(document => new LockUpdate(document.Valid(), Call.GetValue(_dropAliases)));
        if (WritesNothing)
        {
            var stale = updates.FindAll(update => !update.Check(page));
            return stale.Count > 0 ? ExitCode.Faulty : ExitCode.Fine;
        }

        // The map comes first: once the lock is written, the ids that went to other nodes cannot be listed again.
        if (Call.GetValue(_idMap) is { } map)
        {
            TableFile.Write(NoInput(map, documents[0]), updates[0].IdMap());
        }

        updates.ForEach(update => update.Write(page));
        return ExitCode.Fine;
    }

    /// <summary>A sheet is not written over the file, its lock or a map that it is made from.</summary>
    private static string NoInput(string output, Document document)
    {
        string[] inputs = [document.Item.File, document.Lock!.File, .. document.Lock.Maps.Select(map => map.File)];
        return inputs.Select(Path.GetFullPath).Contains(Path.GetFullPath(output))
            ? throw new ToolException(ExitCode.WrongCall, $"{output} is read by this command. Name another file to write.")
            : output;
    }

    private List<Document> ReadDocuments()
    {
        if (
            Call.GetValue(_propose) is not null
            && (WritesNothing || Call.GetValue(_dropAliases) || Call.GetValue(_idMap) is not null)
        )
        {
            throw new ToolException(
                ExitCode.WrongCall,
                "--propose only writes a sheet. Leave out --check, --drop-aliases and --id-map."
            );
        }

        var items = Items(_file).FindAll(item => !item.MayBeForeign || !Document.Read(item).IsSkipped);
        if (items.Exists(item => item.File == Document.StandardInputName))
        {
            throw new ToolException(
                ExitCode.WrongCall,
                "A lock is kept beside its file, so it cannot be made for standard input."
            );
        }

        Terminal.Report(StrayLocks.Near(items), _ => null);
        var documents = items.ConvertAll(item =>
            Document.Read(item, editLock: found => Prepare(item, found)).Ignoring(fault => fault == Fault.NotLocked)
        );
        Option[] forOneFile = [.. _answers.All, _propose, _idMap];
        return forOneFile.Any(flag => Call.GetResult(flag) is not null) ? [One(documents, _file)] : documents;
    }

    private LockInput Prepare(TaxonomyItem item, LockInput? found)
    {
        var input = found
            ?? new LockInput(item.File + LockInput.Extension, TextDecoder.Accept(LockWriter.TextOf(LockContent.Empty)!));
        var choosesBranch =
            item.Project is not null || IsGiven(nameof(TaxonomyOptions.Root)) || IsGiven(nameof(TaxonomyOptions.Depth));
        return _answers.AddTo(
            input with
            {
                Command = item.LockCommand,
                IsForUpdate = true,
                KeepsBranch = !choosesBranch,
            },
            Call,
            Sheet
        );
    }

    private static void Propose(Page page, Document document, string sheet)
    {
        var input = document.Ignoring(FaultExtensions.IsLockQuestion).Valid().Lock!;
        if (!File.Exists(input.File))
        {
            throw new ToolException(
                ExitCode.WrongCall,
                $"There is no {input.File} to propose changes to. Lock the earlier version first."
            );
        }

        var proposal = LockProposal.Make(document.Compiled, map =>
            document.With(input with { Maps = [.. input.Maps, map] }).Compiled
        );

        TableFile.Write(NoInput(sheet, document), proposal.ToCsv(), isForPeople: true);
        page.Line(
            (
                $"{sheet} is written. Nodes in question: {proposal.Count:N0}. In need of a close look: the first {proposal.Unsure:N0}.",
                null
            )
        );
        page.Line(($"Review it, and then run: {input.Command} --map {ShellWord.Of(sheet)} --id-map ids.csv", null));
    }
}
