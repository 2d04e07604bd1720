using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Tool.Locking;

/// <summary>An answer to each open question of a lock, for a person to review.</summary>
internal sealed class LockProposal
{
    // Each round of answers can raise new questions: first about nodes, then about paths, and then about classes.
    private const int MaxRounds = 6;

    private readonly LockIndex _locked;
    private readonly Tree _tree;
    private readonly Dictionary<long, ProposalRow> _rows = [];

    private LockProposal(LockState state)
    {
        State = state;
        _tree = state.Whole;
        _locked = state.AsRead;
    }

    /// <summary>The lock that the questions are about.</summary>
    public LockState State { get; }

    public IEnumerable<ProposalRow> Rows => _rows.Values;

    /// <summary>Proposes answers, and tries them, until no question is left.</summary>
    /// <param name="compiled">The file with its lock, and with the answers that the user has given.</param>
    /// <param name="compileWith">Reads the same again, with one more map.</param>
    public static LockProposal Make(CompiledFile compiled, Func<MapFile, CompiledFile> compileWith)
    {
        var proposal = new LockProposal(compiled.Reading.Lock!);
        for (var round = 0; round < MaxRounds && proposal.Answer(compiled); round++)
        {
            compiled = compileWith(new MapFile("the proposal", TextDecoder.Accept(proposal.ToCsv())));
        }

        return proposal;
    }

    public string ToCsv() => new ProposalSheet().Add(this).ToCsv();

    private static string ReasonFor(Evidence evidence) =>
        evidence switch
        {
            Evidence.SamePath => "the same path",
            Evidence.SamePlace => "the same name under its parent's successor",
            Evidence.Namesake => "the only new node with its name",
            Evidence.SameChildren => "the same children",
            Evidence.SameWords => "the same words",
            Evidence.SameKeyAndWord => "the same key and a word of its name",
            Evidence.SameKey => "only the same key",
            Evidence.SharedWords => "a sibling with some of its words",
            Evidence.LostLevel => "its parent, which has lost all of its children",
            _ => "no successor was found, so it is retired",
        };

    /// <summary>
    /// Answers one round of questions, and returns whether there were any. Successors are settled before paths are given up.
    /// </summary>
    private bool Answer(CompiledFile compiled)
    {
        if (compiled is not { Reading.Lock: { } state, Classes: { } classes })
        {
            return false;
        }

        var doubts = state.Violations.Where(violation => violation.Kind == ViolationKind.SuccessorInDoubt).ToList();
        if (doubts.Count > 0)
        {
            doubts.ForEach(violation => AskAgain(state, violation));
            return true;
        }

        var suggestions = LockQuestions.Suggest(state).ToList();
        if (suggestions.Count > 0)
        {
            suggestions.ForEach(suggestion => Suggest(suggestion.Key, suggestion.Value));
            return true;
        }

        var violations = state.Violations.Concat(classes.Violations).ToList();
        var returns = violations.FindAll(violation => IsBack(state, violation));
        returns.ForEach(violation =>
            _rows[violation.Line.Id] = new ProposalRow(
                violation.Line,
                [violation.Node!.Value],
                "a retired node is back",
                (int)Evidence.SameKey
            )
        );
        if (returns.Count == 0)
        {
            violations.ForEach(violation => GiveUp(state, violation));
        }

        return violations.Count > 0;
    }

    /// <summary>Proposes new successors for a doubtful line: the nodes that now have its successors' recorded paths.</summary>
    private void AskAgain(LockState state, LockViolation violation)
    {
        var old = _locked.ById[state.IssuedId(violation.Line.Id)];
        var nodes = violation.Line.SuccessorPaths.SelectMany(_locked.CurrentAt);
        if (state.Match.OwnerOf(violation.Line.Id) is { } owner)
        {
            nodes = nodes.Append(owner);
        }

        _rows[old.Id] = new ProposalRow(old, [.. nodes.Distinct()], violation.Detail, ProposalRow.ChangesAnId);
    }

    private void Suggest(long id, Suggestion suggestion)
    {
        var row = new ProposalRow(
            _locked.ById[id],
            suggestion.Node is { } node ? [node] : [],
            ReasonFor(suggestion.Evidence),
            (int)suggestion.Evidence
        );
        if (_tree.FindId(id) is { } owner && owner != suggestion.Node && _tree.HasKey(owner))
        {
            var warning =
                $"its key is now that of {Quote.Of(_tree.PathOf(owner))}: restore the keys, or migrate stored ids at once";
            row = row with { Reason = $"{row.Reason}; {warning}", Certainty = ProposalRow.ChangesAnId };
        }

        _rows[id] = row;
    }

    /// <summary>Whether a new row has a retired node's name, and its key or, without keys, its path.</summary>
    private bool IsBack(LockState state, LockViolation violation)
    {
        if (
            violation is not { Line: { Kind: LockKind.Retired } line, Node: { } node }
            || state.Match.Answers.Of(line.Id) is not null
        )
        {
            return false;
        }

        var isBackWithoutKey = violation.Kind == ViolationKind.PathTaken && !_tree.HasKey(node) && state.Match.IsNew(node);
        var wasRetiredBefore = _locked.WithId(line.Id)?.Kind == LockKind.Retired;
        return wasRetiredBefore
            && (isBackWithoutKey || (violation.Kind == ViolationKind.RetiredIdUsed && line.Name == _tree.NameOf(node)));
    }

    /// <summary>
    /// Proposes to give up a path or a class. The row repeats the node's successors, so that it agrees with other answers.
    /// </summary>
    private void GiveUp(LockState state, LockViolation violation)
    {
        var id = violation.Line.Id;
        var old = _locked.ById[state.IssuedId(id)];
        _rows.TryGetValue(old.Id, out var row);
        if (row is { GivesUp: true })
        {
            return;
        }

        var other = Quote.Of(_tree.PathOf(violation.Node!.Value));
        var loss = violation.Kind switch
        {
            ViolationKind.RetiredIdUsed => $"its retired key is now that of {other}: choose another, or migrate stored ids at once",
            ViolationKind.ClassTaken => $"{violation.Detail} now means {other}",
            ViolationKind.LeftOut => "it is outside Root or Depth, so generated code loses its id",
            _ => $"its path {Quote.Of(violation.Line.Path)} and that class now mean another node",
        };
        var nodes = state.Match.Answers.Of(id)?.Nodes ?? CurrentNodesOf(state, id);
        var certainty =
            violation.Kind == ViolationKind.RetiredIdUsed
                ? ProposalRow.ChangesAnId
                : Math.Min(row?.Certainty ?? 0, ProposalRow.ChangesAName);
        _rows[old.Id] = new ProposalRow(old, nodes, row is null ? loss : $"{row.Reason}; {loss}", certainty) { GivesUp = true };
    }

    private static int[] CurrentNodesOf(LockState state, long id)
    {
        if (state.Match.OwnerOf(id) is { } owner)
        {
            return [owner];
        }

        // History does not have a retired id that a row has taken.
        var successors = state.Whole.History.IsRetired(id) ? [id] : state.Index.ById[id].Successors;
        return [.. successors.SelectMany(state.Whole.Successors).Distinct()];
    }
}
