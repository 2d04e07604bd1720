using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Tool.Input;
using TaxonomyGen.Tool.Locking;
using TaxonomyGen.Tool.Output;

namespace TaxonomyGen.Tool.Verbs;

/// <summary>The sheet that <c>--propose</c> writes.</summary>
/// <param name="path">Its file.</param>
/// <param name="files">Each taxonomy file, as each project that has it reads it.</param>
internal sealed class ProposalFile(string path, List<List<Document>> files)
{
    public void Write(VerbOutput output, string command)
    {
        var documents = files.SelectMany(same => same).Select(one => one.Ignoring(FaultExtensions.IsLockQuestion).Valid()).ToList();
        var locked = documents.FindAll(document => File.Exists(document.Lock!.File));
        if (locked.Count == 0)
        {
            var missing = documents.FirstOrDefault()?.Lock!.File ?? "lock";
            throw new ToolException(ExitCode.WrongCall, $"There is no {missing} to propose changes to. Lock the earlier version first.");
        }

        var sheet = new ProposalSheet(namesTaxonomies: files.Count > 1);
        locked.ForEach(document => sheet.Add(Propose(document), TableFile.PathFrom(path, document.Item.File)));
        var csv = sheet.ToCsv();
        if (new FileInfo(path) is { Exists: true, Length: > 0 } && HoldsOtherAnswers(csv))
        {
            var advice = "Give it to --map, delete it, or name another file to write.";
            throw new ToolException(ExitCode.WrongCall, $"{path} holds answers that the new proposal would replace. {advice}");
        }

        TableFile.Write(path, csv, isForPeople: true);
        output.Line(($"{path} is written. Nodes in question: {sheet.Count:N0}. In need of a close look: the first {sheet.Unsure:N0}.", null));
        output.Line(($"Review it, and then run: {command} --map {ShellWord.Of(path)} --id-map ids.csv", null));
    }

    private static LockProposal Propose(Document document) =>
        LockProposal.Make(document.Compiled, map => document.With(document.Lock! with { Maps = [.. document.Lock.Maps, map] }).Compiled);

    /// <summary>Whether the file has a row that is not in the new proposal, and that the lock has not recorded either.</summary>
    private bool HoldsOtherAnswers(string csv)
    {
        var existing = LockFlags.ReadMap(path, sheet: null);
        HashSet<Cell> harmless = [];
        var rows = 0;
        foreach (var reading in files.Select(documents => documents[0].Reading))
        {
            var state = reading.Lock!;
            var map = new LockMap(reading.Context, existing, state.AsRead);
            var proposal = new LockMap(reading.Context, existing with { Source = TextDecoder.Accept(csv) }, state.AsRead);
            var proposed = proposal.Read().ToLookup(answer => answer.Id);
            var same = map.Read().GroupBy(answer => answer.Id).Where(answers => AddsNothing(state, answers, proposed[answers.Key]));
            harmless.UnionWith(same.SelectMany(answers => answers).Select(answer => answer.Source!.At));
            rows = Math.Max(rows, map.RowCount);
        }

        return harmless.Count < rows;
    }

    private static bool AddsNothing(LockState state, IGrouping<long, Answer> answers, IEnumerable<Answer> proposed)
    {
        var nodes = answers.SelectMany(answer => answer.Nodes).ToHashSet();
        if (!proposed.Any())
        {
            return nodes.SetEquals(state.Whole.Successors(answers.Key));
        }

        var givesUpAlike = answers.Any(answer => answer.GivesUp) == proposed.Any(answer => answer.GivesUp);
        return givesUpAlike && nodes.SetEquals(proposed.SelectMany(answer => answer.Nodes));
    }
}
