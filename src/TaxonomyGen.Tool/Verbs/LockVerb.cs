using TaxonomyGen.CodeModel;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Tool.Input;
using TaxonomyGen.Tool.Locking;
using TaxonomyGen.Tool.Output;

namespace TaxonomyGen.Tool.Verbs;

internal sealed class LockVerb : Verb
{
    private readonly Argument<string> _file = new("FILE") { Description = "A taxonomy file, a project or a solution" };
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
            "lock Shop.sln --check",
            "lock products.csv --propose changes.csv",
            "lock products.csv --map changes.csv --id-map ids.csv",
            "lock products.csv --moved \"Kitchen > Cups=Kitchen > Mugs\""
        ) => Takes([_file, _check, _propose, .. _answers.All, _dropAliases, _idMap]);

    protected override ExitCode Run(VerbOutput output)
    {
        var isCheck = Call.GetValue(_check);
        var sheet = Call.GetValue(_propose);
        if (sheet is not null && (isCheck || Call.GetValue(_dropAliases) || Call.GetValue(_idMap) is not null))
        {
            throw new ToolException(ExitCode.WrongCall, "--propose only writes a sheet. Leave out --check, --drop-aliases and --id-map.");
        }

        var answers = _answers.Read(Call, Sheet);
        var files = ReadFiles(answers);
        if (sheet is not null)
        {
            var forAll = ToolCommands.Lock(Call.GetRequiredValue(_file), GivenOptions) + answers.Words;
            var command = files is [[var only]] ? only.Lock!.Command : forAll;
            new ProposalFile(RequireNotAnInput(sheet, files), files).Write(output, command);
            return ExitCode.Fine;
        }

        var updates = files.ConvertAll(documents => new LockUpdate(documents, Call.GetValue(_dropAliases)));
        if (isCheck)
        {
            var stale = updates.FindAll(update => !update.Check(output));
            return stale.Count > 0 ? ExitCode.Faulty : ExitCode.Fine;
        }

        // The map comes first: once the lock is written, the ids that went to other nodes cannot be listed again.
        if (Call.GetValue(_idMap) is { } map)
        {
            TableFile.Write(RequireNotAnInput(map, files), LockUpdate.IdMap(updates, map));
        }

        updates.ForEach(update => update.Write(output));
        return ExitCode.Fine;
    }

    /// <summary>Returns the output's path, and throws if that is one of the files that this command reads.</summary>
    private static string RequireNotAnInput(string output, List<List<Document>> files)
    {
        var locks = files.Select(documents => documents[0].Lock!).ToList();
        string[] inputs = [.. files.Select(documents => documents[0].Item.File), .. locks.Select(input => input.File)];
        var maps = locks.SelectMany(input => input.Maps).Select(map => map.File);
        return inputs.Concat(maps).Select(Path.GetFullPath).Contains(Path.GetFullPath(output))
            ? throw new ToolException(ExitCode.WrongCall, $"{output} is read by this command. Name another file to write.")
            : output;
    }

    /// <summary>Each taxonomy file, as each project that has it reads it.</summary>
    private List<List<Document>> ReadFiles(LockAnswers answers)
    {
        var listed = Builds(_file).SelectMany(build => build).DistinctBy(item => (item.File, item.Project));
        var items = listed.Where(item => !item.MayBeForeign || !Document.Read(item).IsSkipped).ToList();
        if (items.Exists(item => item.File == Document.StandardInputName))
        {
            throw new ToolException(ExitCode.WrongCall, "A lock is kept beside its file, so it cannot be made for standard input.");
        }

        Terminal.Report(StrayLocks.Near(items), _ => null);
        var files = items.GroupBy(item => item.File).Select(same => same.ToList()).ToList();
        var general = answers.ForAnyTaxonomy;
        if (files.Count == 1 || general.Count == answers.Count)
        {
            return files.ConvertAll(file => Read(file, answers));
        }

        // Answers that do not name their taxonomy are for the only one that has open questions.
        var inQuestion = files.FindAll(file => Read(file, general).Exists(HasQuestions));
        return inQuestion is [var target]
            ? files.ConvertAll(file => Read(file, file == target ? answers : general))
            : throw ChooseOne(items, _file);

        static bool HasQuestions(Document document) => document.Diagnostics.Exists(found => found.Fault.IsLockQuestion());
    }

    private List<Document> Read(List<TaxonomyItem> items, LockAnswers answers)
    {
        var allOptions = items.ConvertAll(item => OptionSet.Of(item.Options));
        var documents = items.ConvertAll(item =>
            Document
                .Read(item, editLock: found => answers.AddTo(Prepare(item, found) with { OptionsOfProjects = allOptions }))
                .Ignoring(fault => fault == Fault.NotLocked)
        );

        // Projects that share a file find the same things in it.
        HashSet<string> warnings = [];
        documents.ForEach(one => one.Diagnostics.RemoveAll(found => found.Severity != TaxonomySeverity.Error && !warnings.Add($"{found}")));
        return documents;
    }

    private LockInput Prepare(TaxonomyItem item, LockInput? found)
    {
        var input = found ?? new LockInput(item.File + LockInput.Extension, TextDecoder.Accept(LockWriter.TextOf(LockContent.Empty)!));
        var choosesBranch = item.Project is not null || IsGiven(nameof(TaxonomyOptions.Root)) || IsGiven(nameof(TaxonomyOptions.Depth));
        return input with { Command = item.LockCommand, IsForUpdate = true, KeepsBranch = !choosesBranch };
    }
}
