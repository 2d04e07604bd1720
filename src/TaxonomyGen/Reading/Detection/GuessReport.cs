using TaxonomyGen.Core;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Candidates;
using TaxonomyGen.Reading.Detection.Scoring;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection;

/// <summary>Reports a guessed or doubtful reading as TAX024, with the options that pin it.</summary>
internal sealed class GuessReport(Choice choice, Sheet sheet, OptionSet pins)
{
    private readonly ReadContext _context = choice.Context;

    /// <summary>
    /// The failure for an unmarked CSV whose tree is only a guess. Nearly any table fits some tree, so such a file is skipped.
    /// </summary>
    public ReadFailedException ToSkipException() =>
        new(
            Fault.NotRecognised,
            default,
            $"Its headers do not state a tree, but its cells look like {sheet.Guess}. To read it so, set: {_context.OptionText(pins)}"
        );

    /// <param name="tree">The tree that the reading gave, if it gave one.</param>
    public void Report(Tree? tree)
    {
        var hasErrors = _context.Diagnostics.HasErrors;
        var remedies = hasErrors ? Remedies.Find(_context, choice.Sheet) : [];
        var others = remedies.Concat(choice.RunnersUp).Take(Choice.MaxRunnersUp).ToList();
        var isInDoubt = choice.Reason == ChoiceReason.StatedInDoubt;
        if (sheet.Guess is not null || isInDoubt || (hasErrors && others.Count > 0))
        {
            _context.Diagnostics.ReportFirst(Fault.Guessed, sheet.FirstCell, () => string.Join(". ", Sentences()));
        }

        IEnumerable<string> Sentences()
        {
            var meaning = sheet.Guess ?? new Candidate(sheet.Layout!.Value, sheet.Roles).Describe(sheet.Headers);
            yield return sheet.Guess is null ? $"The file is read as {meaning}" : $"The file is read as {meaning}, going by its content";
            if (tree is { Count: > 0 })
            {
                yield return Summarise(tree);
            }

            if (isInDoubt)
            {
                yield return "The headers say so, but another reading fits the cells better. It would change paths or ids";
            }
            else if (hasErrors)
            {
                yield return "If that is not the tree you mean, the errors come from the reading and not from the rows";
            }

            yield return $"To pin this reading, set: {_context.OptionText(pins)}";
            foreach (var other in others)
            {
                yield return $"For {other.Meaning}, set: {_context.OptionText(other.PinnedOptions)}";
            }
        }
    }

    public static string Summarise(Tree tree)
    {
        var levels = tree.Nodes.Max(node => tree.Depths[node]);
        var deepest = tree.Nodes.First(node => tree.Depths[node] == levels);
        var example = PathSyntax.Default.Join(tree.Lineage(deepest).Select(tree.NameOf));
        return $"That gives {Limits.Show(tree.Count, "node")} on {Limits.Show(levels, "level")}, such as {Quote.Of(example)}";
    }
}
