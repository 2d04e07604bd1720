using CsCheck;
using static TaxonomyGen.Tests.EditedShop;

namespace TaxonomyGen.Tests;

/// <summary>
/// Random releases and branches with mistakes, of which the lock is told nothing. Either the build fails, and then a proposal mends
/// it, or whatever has changed its meaning has been pointed out.
/// </summary>
public class UndeclaredEditTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void No_id_class_or_address_changes_its_meaning_in_silence(bool keyed) =>
        Edit.Few.Array[1, 5].Check(250, releases =>
        {
            var shop = new EditedShop(keyed);
            var locked = Locked.First(shop.Csv, shop.Options);
            Dictionary<string, long> classes = [];
            Dictionary<string, long> addresses = [];
            foreach (var (edits, release) in releases.Select((edits, i) => (edits, i)))
            {
                locked.Classes.ToList().ForEach(pair => classes[pair.Key] = pair.Value);
                locked.Whole.ToList().ForEach(node => addresses[node.SlugPath] = node.Id);
                var (oldLock, issued) = (locked.Text, locked.Taxonomy);

                shop.With(edits, firstKey: 200 + (10 * release));
                locked = Locked.With(shop.Csv, oldLock, shop.Options);
                if (locked.HasErrors)
                {
                    locked = Mend(locked, shop.Csv, oldLock, shop.Options);
                    classes.Clear();
                    addresses.Clear();
                }
                else
                {
                    var now = locked.Whole;
                    Assert.All(issued, old => AssertSameOrPointedOut(old, now[old.Id], locked));
                    Assert.All(locked.Classes.Where(pair => classes.ContainsKey(pair.Key)), pair => Assert.Equal(now[classes[pair.Key]].Id, pair.Value));
                    Assert.All(addresses, pair => Assert.Equal(pair.Value, At(now, pair.Key)?.Id));
                    Assert.True(locked.Text == oldLock || locked.Reminder is not null || OnlyOptionsDiffer(locked.Text, oldLock), $"No warning for\n{oldLock}\n{locked.Text}");
                }

                locked = AssertUpToDate(locked, shop.Csv, shop.Options);
            }
        });

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void Nothing_that_either_branch_has_issued_changes_its_meaning_when_git_merges_them(bool keyed)
    {
        Git.SkipIfMissing();
        var (cases, built, retirements) = (0, 0, 0);
        Gen.Select(Edit.Few, Edit.Few).Check(300, edits =>
        {
            cases++;
            var start = Locked.First(new EditedShop(keyed).Csv);
            var (ourShop, theirShop) = (new EditedShop(keyed).With(edits.Item1, 200), new EditedShop(keyed).With(edits.Item2, 300));
            var (ours, theirs) = (LockBranch(start, ourShop), LockBranch(start, theirShop));
            ourShop.TakeChanges(new EditedShop(keyed), theirShop);
            var (csv, lockText) = (ourShop.Csv, Git.Merge(start.Text, ours.Text, theirs.Text));
            var merged = Locked.With(csv, lockText, "update");
            if (Read.File("t.csv", csv).Diagnostics.Any(found => found.Severity == TaxonomySeverity.Error) || merged.Faults.Contains("TAX023"))
            {
                // The merged file is itself faulty, or the branches contradict each other, and a person has to settle that.
                return;
            }

            if (merged.HasErrors)
            {
                Mend(merged, csv, lockText, ["update"]);
                return;
            }

            built++;
            retirements += AssertKept(start, ours, theirs, merged) + AssertKept(start, theirs, ours, merged);
            AssertUpToDate(merged, csv);
        });
        Assert.True(built > cases / 2 && retirements > cases / 20, $"Of {cases} merges, {built} built, with {retirements} successors.");
    }

    /// <summary>Checks one side's ids and addresses in the merged taxonomy, and returns how many of them were retired ids.</summary>
    private static int AssertKept(Locked start, Locked side, Locked other, Locked merged)
    {
        var (issued, now) = (side.Taxonomy, merged.Taxonomy);

        // Where a branch has taken one category for another, its user was told, and the merge cannot put that right.
        var mistaken = start.Taxonomy.Where(old => !new[] { side, other }.All(branch => FatesOf(branch, old.Id).Contains(TruthOf(old)))).Select(TruthOf).ToHashSet();
        var kept = issued.Where(node => !mistaken.Contains(TruthOf(node)) && now.Any(twin => TruthOf(twin) == TruthOf(node))).ToList();
        var reissued = other.Changes.Split('\n').Where(line => line.StartsWith("reissued", StringComparison.Ordinal)).Select(line => line.Split(' ')[1]).ToList();
        var retired = issued.Records.Where(row => row.SuccessorId is { } id && kept.Contains(issued[id])).Select(row => row.Id).ToList();
        foreach (var id in kept.Select(node => node.Id).Concat(retired).Where(id => !reissued.Contains($"{id}")))
        {
            var isAnsweredByBoth = issued.IsRetired(id) && other.Taxonomy.IsRetired(id);
            Assert.All(isAnsweredByBoth ? [] : new[] { id }, one => AssertSameOrPointedOut(issued[one], now[one], merged));
        }

        // An address that the other branch has issued for another node cannot be kept for both.
        foreach (var node in kept.Where(node => At(other.Taxonomy, node.SlugPath) is not { } rival || TruthOf(rival) == TruthOf(node)))
        {
            Assert.True(At(now, node.SlugPath) is not null, $"{node.SlugPath} is lost.\n{side.Text}\n{other.Text}\n{merged.Text}");
            AssertSameOrPointedOut(node, At(now, node.SlugPath)!.Value, merged);
        }

        return retired.Count;
    }

    /// <summary>A row with the same id and path cannot be told from the old one. Otherwise a warning and the tool have to show it.</summary>
    private static void AssertSameOrPointedOut(TaxonomyNode<long> old, TaxonomyNode<long> now, Locked read)
    {
        if (TruthOf(old) != TruthOf(now) && (old.Id, old.Path) != (now.Id, now.Path))
        {
            var shown = read.Changes.Split('\n').Select(line => line.Split("  ->  ")[^1]).ToList();
            var isShown = now.Ancestors.Append(now).Any(step => shown.Contains(step.Path));
            Assert.True(read.Reminder is not null && isShown, $"What meant {old.Path} now means {now.Path}.\n{read.Changes}\n{read.Text}");
        }
    }

    /// <summary>A lock that has just been written needs no second update. Returns the file as it is read with that lock.</summary>
    private static Locked AssertUpToDate(Locked updated, string csv, params string[] options)
    {
        var again = updated.Then(csv, options);
        Assert.True(again.Text == updated.Text && again.Reminder is null, $"{again.Reminder}\n{csv}\n{updated.Text}\n{again.Text}");
        return again;
    }

    private static IEnumerable<string> FatesOf(Locked branch, long id)
    {
        var rows = branch.IdMap.Split(' ').Select(row => row.Split('>')).Where(row => row[0] == $"{id}").Select(row => row[1]).DefaultIfEmpty($"{id}");
        return branch.Taxonomy.Where(node => rows.Contains($"{node.Id}")).Select(TruthOf);
    }

    private static Locked LockBranch(Locked start, EditedShop shop)
    {
        var told = start.Then(shop.Csv, shop.Retirements).Faults.Contains("TAX015") ? [] : shop.Retirements;
        var read = start.Then(shop.Csv, told);
        return read.HasErrors ? Mend(read, shop.Csv, start.Text, told) : read;
    }

    private static Locked Mend(Locked faulty, string csv, string lockText, string[] commands)
    {
        Assert.All(faulty.Diagnostics.Where(found => found.Severity == TaxonomySeverity.Error), found => Assert.Matches("TAX0(2[01267]|39)", found.Id));
        var mended = Locked.With(csv, lockText, [.. commands, "map " + faulty.Proposal]);
        Assert.False(mended.HasErrors, string.Join("\n", [.. mended.Diagnostics, lockText, csv, faulty.Proposal]));
        return mended;
    }

    private static TaxonomyNode<long>? At(Taxonomy<long> taxonomy, string address) => taxonomy.TryGetBySlugPath(address, out var node) ? node : null;

    private static bool OnlyOptionsDiffer(string one, string other) =>
        one.Split('\n').Where(line => line is [>= '0' and <= '9', ..]).SequenceEqual(other.Split('\n').Where(line => line is [>= '0' and <= '9', ..]));
}
