using TaxonomyGen.Core;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.CodeModel;

/// <summary>The result of checking the lock's classes.</summary>
/// <param name="Violations">The classes that do not lead where they should.</param>
/// <param name="GivenUp">The lines whose classes the user has given to other nodes.</param>
internal sealed record ClassFindings(IReadOnlyList<LockViolation> Violations, ISet<LockEntry> GivenUp);

/// <summary>
/// Checks that each class and enum member in the lock still leads to its node, as <see cref="LockInvariant"/> does for ids.
/// </summary>
/// <param name="state">The lock.</param>
/// <param name="emitted">The part of the tree that gets classes.</param>
/// <param name="names">The names of those classes.</param>
internal sealed class ClassCheck(LockState state, Tree emitted, CodeNames names)
{
    private readonly List<LockViolation> _violations = [];
    private readonly HashSet<LockEntry> _givenUp = [];

    public ClassFindings Run(ReadContext context, string command)
    {
        FollowClasses(names.Locked!, emitted.Top, names.ClassName);
        FollowMembers();
        foreach (var line in state.Entries.Where(line => line.Class.Length > 0 && (line.Kind == LockKind.Node || line.IsOvertaken)))
        {
            FollowId(line);
        }

        Report(context, command);
        if (state.RecordsClasses && _violations.Count + state.Violations.Count + context.Diagnostics.Count(Fault.NotLocked) == 0)
        {
            StaleLockCheck.Report(context, command, NewClasses());
        }

        return new ClassFindings(_violations, _givenUp);
    }

    /// <summary>Reports the nodes that have no other lock error. All nodes outside <c>Root</c> and <c>Depth</c> share one error.</summary>
    private void Report(ReadContext context, string command)
    {
        var tree = state.Whole;
        var reported = state.Violations.Select(violation => violation.Line.Id).ToHashSet();
        var fresh = _violations.Where(violation => reported.Add(violation.Line.Id)).ToLookup(violation => violation.Kind);
        var mayBeOfOtherProject = state is { Project: not null, Before.Projects.Count: 0 };
        var advice = (mayBeOfOtherProject ? "If those classes are another project's, lock the whole solution. " : "")
            + $"If the change is meant, review it in a sheet: {ViolationReport.Propose(command)}";
        foreach (var (_, line, node, name) in fresh[ViolationKind.ClassTaken])
        {
            context.Report(Fault.ClassChanged, tree.Names[node!.Value], () =>
                $"{name} would mean {Quote.Of(tree.PathOf(node.Value))}, but the lock has issued it for {Quote.Of(line.Path)}. {advice}"
            );
        }

        if (fresh[ViolationKind.LeftOut].OrderBy(violation => violation.Node).ToList() is [{ Node: { } first }, ..] leftOut)
        {
            var which =
                leftOut.Count == 1
                    ? "has a class in the lock but is"
                    : $"and {Limits.Show(leftOut.Count - 1)} more have classes in the lock but are";
            context.Report(Fault.ClassChanged, tree.Names[first], () =>
                $"{Quote.Of(tree.PathOf(first))} {which} outside what {context.OptionText("Root")} and {context.OptionText("Depth")} keep, "
                + $"so stored ids would no longer be found. {advice}"
            );
        }
    }

    private IEnumerable<(Cell At, string Change)> NewClasses() =>
        emitted
            .Nodes.Where(node => state.Index.WithId(emitted.Ids[node])?.Class != names.ClassPathOf(node))
            .Select(node => (emitted.Names[node], $"the class {names.ClassName}.{names.ClassPathOf(node)} is new"));

    // The recursion is as deep as the tree, which validation has limited.
    private void FollowClasses(LockedClass locked, int parent, string enclosing)
    {
        var children = emitted.Children[parent];
        var classes = names.ChildrenOf(parent, enclosing);
        for (var i = 0; i < children.Length; i++)
        {
            if (locked.Child(classes[i]) is not { } issued)
            {
                continue;
            }

            Compare(issued.Lines, children[i], line => $"{names.ClassName}.{line.Class}");
            if (!emitted.IsLeaf(children[i]))
            {
                FollowClasses(issued, children[i], classes[i]);
            }
        }
    }

    /// <summary>Checks the enum members separately, because the classes <c>A_B</c> and <c>A.B</c> give the same member name.</summary>
    private void FollowMembers()
    {
        var nodes = emitted.Nodes.ToDictionary(names.MemberOf);
        foreach (var (member, issued) in names.Locked!.Members())
        {
            if (nodes.TryGetValue(member, out var node) && !issued.Lines.Any(line => line.Id == emitted.Ids[node]))
            {
                Compare(issued.Lines, node, _ => $"{names.ClassName}{GeneratedNames.EnumSuffix}.{member}");
            }
        }
    }

    private void Compare(IReadOnlyList<LockEntry> lines, int emittedNode, Func<LockEntry, string> spell)
    {
        var id = emitted.Ids[emittedNode];
        if (lines.Any(line => line.Kind == LockKind.Node && line.Id == id))
        {
            return;
        }

        var node = state.Whole.FindId(id)!.Value;
        foreach (var line in lines.Where(line => !state.LeadsTo(line, node) && !IsAnotherBranch(line, node)))
        {
            if (state.Match.Answers.IsGivenUp(line, state.Index.Paths[node]))
            {
                _givenUp.Add(line);
            }
            else
            {
                _violations.Add(new LockViolation(ViolationKind.ClassTaken, line, node, spell(line)));
            }
        }
    }

    private void FollowId(LockEntry line)
    {
        var isLeftOut = emitted.FindId(line.Id) is null && !state.Match.Answers.IsGivenUp(line);
        if (isLeftOut && state.Match.OwnerOf(line.Id) is { } node && !IsAnotherBranch(line, node))
        {
            _violations.Add(new LockViolation(ViolationKind.LeftOut, line, node));
        }
    }

    /// <summary>
    /// Projects with different values of <c>Root</c> can share a lock of version 1, as long as the file itself is as locked.
    /// </summary>
    private bool IsAnotherBranch(LockEntry line, int node) =>
        state.Before.Version == 1
        && state.Match.IsAsLocked(node)
        && (state.Match.OwnerOf(line.Id) is not { } owner || state.Match.IsAsLocked(owner));
}
