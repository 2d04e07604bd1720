using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Chooses each node's slug. A node that would take an address which the lock has for another node gets a suffix.</summary>
internal sealed class AddressIssuer
{
    private readonly LockState _state;
    private readonly Tree _tree;
    private readonly string[] _wanted;
    private readonly string[] _slugs;

    // The line that the lock has for each node, unless the node is new.
    private readonly LockEntry?[] _locked;
    private ILookup<string, LockEntry>? _linesByAddress;

    public AddressIssuer(LockState state)
    {
        _state = state;
        _tree = state.Whole;
        _locked = new LockEntry?[_tree.Count];
        foreach (var line in state.Entries.Where(line => line.Kind == LockKind.Node))
        {
            if (_tree.FindId(line.Id) is { } node)
            {
                _locked[node] = line;
            }
        }

        _wanted = Slugs.Wanted(_tree);
        _slugs = [.. _tree.Nodes.Select(WithLockedSuffix)];
    }

    /// <summary>Returns the state with today's slugs, and with a tree that knows them and the former addresses.</summary>
    public LockState Issue(ReadContext context, string command)
    {
        List<int> changed;
        do
        {
            Slugs.Separate(_tree, _slugs, ClaimOf);
            changed = FindChanged();
        } while (GiveWayToIssuedAddresses(changed));

        var suffixed = _tree.Nodes.Where(node => _slugs[node] != _wanted[node]).ToList();
        suffixed.FindAll(IsWorthAWarning).ForEach(node => Warn(context, node, command));
        var readdressed = changed.Where(node => _locked[node] is not null).ToHashSet();
        var earlier = FindEarlierAddresses(readdressed);
        var former = earlier[null].Select(line => new FormerPath(line.Address, line.Id)).Distinct();
        var addresses = new LockedAddresses(suffixed.ToDictionary(node => _tree.Ids[node], node => _slugs[node]), [.. former]);

        // Once an address has gone to another node, it is removed from the old node's lines for good.
        var givenUp = earlier.SelectMany(lines => lines.Where(line => lines.Key is { } node && !_state.LeadsTo(line, node))).ToHashSet();
        return _state with
        {
            Whole = addresses.IsEmpty ? _tree : new Tree(_tree.Shape, _tree.Content with { Addresses = addresses }),
            Entries = [.. _state.Entries.Select(line => givenUp.Contains(line) ? line with { OwnAddress = "" } : line)],
            Slugs = _slugs,
            Readdressed = readdressed,
        };
    }

    /// <summary>
    /// The node's slug with the suffix that the lock has for it. A suffix stays after its cause is gone, because links use it.
    /// </summary>
    private string WithLockedSuffix(int node)
    {
        var locked = _locked[node] is { OwnAddress: { } address } && !IsGivenByUser(node) ? Slugs.LastOf(address) : "";
        var slug = _wanted[node];
        while (slug.Length < locked.Length)
        {
            slug = Slugs.WithId(slug, _tree.Ids[node]);
        }

        return slug == locked ? slug : _wanted[node];
    }

    private SlugClaim ClaimOf(int parent, int node)
    {
        if (IsGivenByUser(node))
        {
            return SlugClaim.GivenByUser;
        }

        if (LinesAt(parent, node).Any(line => IsPresentRoute(line, node)))
        {
            return SlugClaim.HadAddress;
        }

        var hadSlug = _locked[node] is { } own && Slugs.Key(Slugs.LastOf(own.Address)) == Slugs.Key(_slugs[node]);
        return hadSlug ? SlugClaim.HadSlug : SlugClaim.None;
    }

    /// <summary>The nodes that do not have the address which the lock has for them.</summary>
    private List<int> FindChanged()
    {
        // A shortcut: if the path is unchanged and all of its slugs come from the names, the address is unchanged too.
        var isOfNames = new bool[_tree.Count];
        List<int> changed = [];
        foreach (var node in _tree.Nodes)
        {
            var isParentOfNames = _tree.ParentOf(node) is not { } parent || isOfNames[parent];
            isOfNames[node] = isParentOfNames && _slugs[node] == PlainWords.Of(_tree.NameOf(node), '-');
            var isPlainlySame = isOfNames[node] && _locked[node] is { OwnAddress: null } line && line.Path == _state.Index.Paths[node];
            if (!isPlainlySame && _locked[node]?.Address != AddressOf(node))
            {
                changed.Add(node);
            }
        }

        return changed;
    }

    /// <summary>Adds a suffix to each node that would take over another node's address. Returns whether there was one.</summary>
    private bool GiveWayToIssuedAddresses(List<int> changed)
    {
        var hasChanged = false;
        foreach (var node in changed.Union(_tree.Nodes.Where(node => _tree.ParentsOf(node).Count > 1)).OrderBy(node => node))
        {
            if (_tree.ParentsOf(node).DefaultIfEmpty(_tree.Top).Any(parent => IsTaken(parent, node)))
            {
                _slugs[node] = Slugs.WithId(_slugs[node], _tree.Ids[node]);
                hasChanged = true;
            }
        }

        return hasChanged;
    }

    /// <summary>Whether another node has or had this address. A node that has the other's exact path is left to TAX021.</summary>
    private bool IsTaken(int parent, int node)
    {
        var lines = LinesAt(parent, node).ToList();
        var ofOthers = lines.Where(line => !_state.LeadsTo(line, node) && !_state.Index.CurrentAt(line.Path).Contains(node));
        return !lines.Exists(line => IsPresentRoute(line, node))
            && ofOthers.Any(line => !_state.Match.Answers.IsGivenUp(line, _state.Index.Paths[node]));
    }

    /// <summary>The lines with the address that a node has under one of its parents.</summary>
    private IEnumerable<LockEntry> LinesAt(int parent, int node)
    {
        _linesByAddress ??= _state.Entries.ToLookup(line => Slugs.Key(line.Address));
        return _linesByAddress[Slugs.Key(parent == _tree.Top ? _slugs[node] : $"{AddressOf(parent)}/{_slugs[node]}")];
    }

    private bool IsPresentRoute(LockEntry line, int node) => line.Id == _tree.Ids[node] && line.Kind is (LockKind.Node or LockKind.Also);

    private bool IsGivenByUser(int node) => _state.Match.Answers.ReusedPaths.Contains(_state.Index.Paths[node]);

    private string AddressOf(int node) => Slugs.AddressOf(_tree, _slugs, node);

    /// <summary>Whether to warn of a suffix. That is so only if the lock has caused it and could have recorded it, but has not.</summary>
    private bool IsWorthAWarning(int node)
    {
        var wasNotRecordable = !_state.Before.HasAddresses && _state.Match.IsAsLocked(node);
        return _state.Entries.Count > 0 && _state.Violations.Count == 0 && !wasNotRecordable && _slugs[node] != WithLockedSuffix(node);
    }

    private void Warn(ReadContext context, int node, string command) =>
        context.Report(Fault.AddressTaken, _tree.Names[node], () =>
            $"{Quote.Of(_tree.PathOf(node))} gets the slug {Quote.Of(_slugs[node])}, because another node has or had "
            + $"{Quote.Of(_wanted[node])} in that place. To choose another, fill in its cell in a column called 'slug'. "
            + $"To give it the other node's address, run: {command} --reuse {ValueText.Plain(_tree.Ids[node])}"
        );

    /// <summary>Finds the lines with a former address, grouped by the node that has that address today, or by null if none has.</summary>
    private ILookup<int?, LockEntry> FindEarlierAddresses(HashSet<int> readdressed)
    {
        var present = new Lazy<SlugIndex>(() => new SlugIndex(_tree, _slugs));
        return _state
            .Entries.Where(line => line.Kind != LockKind.Node || _tree.FindId(line.Id) is not { } node || readdressed.Contains(node))
            .Where(line => line.OwnAddress != "")
            .ToLookup(line => present.Value.FindPresent(line.Address));
    }
}
