using TaxonomyGen.Api.Export;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Api.Upgrading;

/// <summary>A sheet with an answer to each open question of a lock, for a person to review.</summary>
internal sealed class LockProposal
{
    // Answers raise questions about paths, and giving those up can raise some about classes.
    private const int MaxRounds = 6;

    // A spreadsheet rounds a number with more digits.
    private const int ExactDigits = 15;

    private readonly LockIndex _locked;
    private readonly Tree _tree;
    private readonly Dictionary<long, Row> _rows = [];

    private LockProposal(LockState state)
    {
        _tree = state.Whole;
        _locked = state.AsRead;
    }

    public int Count => _rows.Count;

    /// <summary>The number of rows that rest on no evidence or on weak evidence, or that change what an id or a name means.</summary>
    public int Unsure => _rows.Values.Count(row => row.Certainty < (int)Evidence.SameKeyAndWord);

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

    public string ToCsv()
    {
        var csv = new CsvWriter();
        csv.Row(["old", "new", "old_path", "new_path", "reason", LockMap.GiveUpHeader]);
        foreach (var row in _rows.Values.OrderBy(row => row.Certainty).ThenBy(row => row.Old.Path, StringComparer.Ordinal))
        {
            var old = _locked.WordFor(row.Old, IfItSurvivesSheets(row.Old.Key), row.Old.Path, row.Old.Key);
            foreach (var node in row.Nodes.Cast<int?>().DefaultIfEmpty())
            {
                var path = node is null ? null : _tree.PathOf(node.Value);
                var word = node is null ? null : _locked.WordFor(node.Value, IfItSurvivesSheets(_tree.KeyOf(node.Value)), path);
                csv.Row([old, word, row.Old.Path, path, row.Reason, row.GivesUp ? "yes" : null]);
            }
        }

        return csv.ToString();
    }

    /// <summary>A spreadsheet makes 7 of 007, 1.1 of 1.10 and a date of 1-2, so such a node goes by its path.</summary>
    private static string? IfItSurvivesSheets(string? key)
    {
        var isExactNumber = StableHash.IsPlainNumber(key, out _) && key!.Length <= ExactDigits;
        return isExactNumber || (key is [var first, ..] && char.IsLetter(first)) ? key : null;
    }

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
            _ => "no successor was found, so it is retired",
        };

    /// <summary>Returns whether there was anything to answer. What became of the nodes is settled before what is given up.</summary>
    private bool Answer(CompiledFile compiled)
    {
        if (compiled is not { Reading.Lock: { } state, Classes: { } classes })
        {
            return false;
        }

        var open = state
            .Breaches.Select(breach => breach.Line)
            .Where(line => SuccessorFinder.IsOpen(state, line))
            .Distinct()
            .ToList();
        if (open.Count > 0)
        {
            var finder = new SuccessorFinder(state);
            open.ForEach(line => Suggest(line.Id, finder.For(line)));
            return true;
        }

        var breaches = state.Breaches.Concat(classes.Breaches).ToList();
        var returns = breaches.FindAll(breach => IsBack(state, breach));
        returns.ForEach(breach =>
            _rows[breach.Line.Id] = new Row(breach.Line, [breach.Node!.Value], "a retired node is back", (int)Evidence.SameKey)
        );
        if (returns.Count == 0)
        {
            breaches.ForEach(breach => GiveUp(state, breach));
        }

        return breaches.Count > 0;
    }

    private void Suggest(long id, Suggestion suggestion)
    {
        var row = new Row(
            _locked.ById[id],
            suggestion.Node is { } node ? [node] : [],
            ReasonFor(suggestion.Evidence),
            (int)suggestion.Evidence
        );
        if (_tree.FindId(id) is { } owner && owner != suggestion.Node && _tree.HasKey(owner))
        {
            var warning =
                $"its key is now that of {Quote.Of(_tree.PathOf(owner))}: restore the keys, or migrate stored ids at once";
            row = row with { Reason = $"{row.Reason}; {warning}", Certainty = Row.ChangesAnId };
        }

        _rows[id] = row;
    }

    /// <summary>Whether a new row has a retired node's name, and its key or, without keys, its path.</summary>
    private bool IsBack(LockState state, Breach breach)
    {
        if (
            breach is not { Line: { Kind: LockKind.Retired } line, Node: { } node }
            || state.Match.Answers.Of(line.Id) is not null
        )
        {
            return false;
        }

        var isBackWithoutKey = breach.Kind == BreachKind.PathTaken && !_tree.HasKey(node) && state.Match.IsNew(node);
        var wasRetiredBefore = _locked.WithId(line.Id)?.Kind == LockKind.Retired;
        return wasRetiredBefore
            && (isBackWithoutKey || (breach.Kind == BreachKind.RetiredIdUsed && line.Name == _tree.NameOf(node)));
    }

    /// <summary>The row repeats what became of the node, so that it contradicts no other answer.</summary>
    private void GiveUp(LockState state, Breach breach)
    {
        var id = breach.Line.Id;
        var old = _locked.ById[state.IssuedId(id)];
        _rows.TryGetValue(old.Id, out var row);
        if (row is { GivesUp: true })
        {
            return;
        }

        var other = Quote.Of(_tree.PathOf(breach.Node!.Value));
        var loss = breach.Kind switch
        {
            BreachKind.RetiredIdUsed => $"its retired key is now that of {other}: choose another, or migrate stored ids at once",
            BreachKind.ClassTaken => $"{breach.Detail} now means {other}",
            BreachKind.LeftOut => "it is outside Root or Depth, so generated code loses its id",
            _ => $"its path {Quote.Of(breach.Line.Path)} and that class now mean another node",
        };
        var nodes = state.Match.Answers.Of(id)?.Nodes ?? FateOf(state, id);
        var certainty =
            breach.Kind == BreachKind.RetiredIdUsed ? Row.ChangesAnId : Math.Min(row?.Certainty ?? 0, Row.ChangesAName);
        _rows[old.Id] = new Row(old, nodes, row is null ? loss : $"{row.Reason}; {loss}", certainty) { GivesUp = true };
    }

    private static int[] FateOf(LockState state, long id)
    {
        if (state.Match.OwnerOf(id) is { } owner)
        {
            return [owner];
        }

        // History does not have a retired id that a row has taken.
        var successors = state.Whole.History.IsRetired(id) ? [id] : state.Index.ById[id].Successors;
        return [.. successors.SelectMany(state.Whole.Successors).Distinct()];
    }

    /// <param name="Old">The locked node.</param>
    /// <param name="Nodes">What it is now.</param>
    /// <param name="Reason">Why.</param>
    /// <param name="Certainty">Its place in the sheet: its <see cref="Evidence"/>, or before all of those.</param>
    private sealed record Row(LockEntry Old, IReadOnlyList<int> Nodes, string Reason, int Certainty)
    {
        public const int ChangesAnId = -2;
        public const int ChangesAName = -1;

        public bool GivesUp { get; init; }
    }
}
