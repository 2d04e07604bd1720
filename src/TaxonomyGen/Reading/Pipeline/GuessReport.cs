using TaxonomyGen.Core;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Candidates;
using TaxonomyGen.Reading.Detection.Scoring;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Reading.Validation;

namespace TaxonomyGen.Reading.Pipeline;

/// <summary>Shows a reading that was guessed or is in doubt, so that it can be judged at a glance and pinned.</summary>
internal sealed class GuessReport(Choice choice, Sheet sheet, Pins pins)
{
    private readonly ReadContext _context = choice.Context;

    /// <summary>Nearly any table can be read as some tree, so content alone does not make a file a taxonomy.</summary>
    public RefusedException Refusal() =>
        new(
            Fault.NotRecognised,
            default,
            $"Its headers do not state a tree, but its cells look like {sheet.Guess}. To read it so, set: {_context.Spell(pins)}"
        );

    /// <param name="tree">The tree that the reading gave, if it gave one.</param>
    public void Report(Tree? tree)
    {
        var others = choice.RunnersUp.Select(trial => (Meaning: trial.Candidate.Describe(sheet.Headers), trial.Pins)).ToList();
        if (HasIdsOfSiblings())
        {
            others.Insert(0, ("ids that are unique only among siblings", pins.With(nameof(TaxonomyOptions.IdScope), TaxonomyIdScope.Parent)));
        }

        var hasErrors = _context.Diagnostics.HasErrors;
        var mayCauseErrors = hasErrors && (choice.Grounds == Grounds.StatedWithFaults || others.Count > 0);
        if (sheet.Guess is null && choice.Grounds != Grounds.StatedInDoubt && !mayCauseErrors)
        {
            return;
        }

        var meaning = sheet.Guess is null
            ? $"{new Candidate(sheet.Layout!.Value, sheet.Roles).Describe(sheet.Headers)}, going by its headers"
            : $"{sheet.Guess}, going by its content";
        string[] sentences =
        [
            $"The file is read as {meaning}",
            .. Summarise(tree),
            .. hasErrors ? ["If that is not the tree you mean, the errors come from the reading and not from the rows"] : Array.Empty<string>(),
            .. choice.Grounds == Grounds.StatedInDoubt ? ["Another reading fits the cells better, but has other ids"] : Array.Empty<string>(),
            $"To pin this reading, set: {_context.Spell(pins)}",
            .. others.Take(2).Select(other => $"For {other.Meaning}, set: {_context.Spell(other.Pins)}"),
        ];
        _context.Diagnostics.ReportFirst(Fault.Guessed, sheet.FirstCell, () => string.Join(". ", sentences));
    }

    private static IEnumerable<string> Summarise(Tree? tree)
    {
        if (tree is { Count: > 0 })
        {
            var levels = tree.Nodes.Max(node => tree.Depths[node]);
            var example = tree.Lineage(tree.Nodes.First(node => tree.Depths[node] == levels)).Select(tree.NameOf);
            var size = $"{Limits.Show(tree.Count)} {(tree.Count == 1 ? "node" : "nodes")} on {levels} {(levels == 1 ? "level" : "levels")}";
            yield return $"That gives {size}, such as {Quote.Of(PathSyntax.Default.Join(example))}";
        }
    }

    /// <summary>Whether many ids repeat, and hardly any would if they only had to differ among siblings.</summary>
    private bool HasIdsOfSiblings()
    {
        var repeats = _context.Diagnostics.Count(Fault.DuplicateId);
        if (repeats < Scorer.ManyFaults || _context.Options.IdScope is not null)
        {
            return false;
        }

        var scoped = _context.With(new Pins().With(nameof(TaxonomyOptions.IdScope), TaxonomyIdScope.Parent)).Silenced();
        var entries = LayoutCandidates.Prepare(scoped, choice.Sheet).Reader();
        if (entries.References.Count > 0)
        {
            return false;
        }

        ScopedKeys.Widen(scoped, entries);
        Validator.Link(scoped, entries);
        return Share.IsFew(scoped.Diagnostics.Count(Fault.DuplicateId), repeats);
    }
}
