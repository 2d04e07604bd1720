using TaxonomyGen.Tool.Locking;
using static TaxonomyGen.Tests.MeaningTests;

namespace TaxonomyGen.Tests;

/// <summary>Maps, proposals, splits, and undoing a retirement.</summary>
public class UpgradeTests
{
    private const string Shops = "id,path / 10,Shops / 20,Stalls / 30,Fairs";

    [Theory]
    [InlineData("old,new / 10,11 / 10,12 / 20,11 / 30,")]
    [InlineData("Concordance;; / 2019;2024;note / 10.0;11.0;x / 10;12; / Stalls;Bakers; / 30;; / ;13;new")]
    [InlineData("Old ID,Old Path,New ID,New Path / 10,Shop,11,Bakery / 10,Shop,12,Meat / 20,Stall,11,Bakery / 30,Fair,,")]
    [InlineData("OLD;NEW;Old Path;New Path;Reason;Give Up;Proposed / 10;11;;;;; / 10;;;Butchers;;; / 20;;;Bakers;;; / 30;;;;;;")]
    [InlineData("10\t11 / 10\t12 / 20\t11 / 30\t")]
    public void A_publishers_table_merges_splits_and_retires(string map)
    {
        var after = Rows("id,path / 11,Bakers / 12,Butchers / 13,Vans");
        var upgraded = First(Shops).Then(after, "map " + Rows(map));
        Assert.Equal(("", "10>11 10>12 20>11 30>"), (upgraded.Faults, upgraded.IdMap));
        Assert.Equal(upgraded.Text, upgraded.Then(after, "map " + Rows(map)).Text);
    }

    [Theory]
    [InlineData("Tea|Green;Tea|Leaf\nTea|Black|Smoked;\n")]
    [InlineData("Tea|Green,Tea|Leaf\nTea|Black|Smoked\n")]
    [InlineData("sep=#\n2#5\n4#\n")]
    [InlineData("Old, long ago|New\n2|5\n4|\n")]
    [InlineData("Changes of 2026\n2\t5\n4\n")]
    public void A_map_has_a_delimiter_of_its_own(string map)
    {
        const string Kept = "id,path\n1,Tea\n3,Tea|Black\n";
        var locked = Locked.First(Kept + "2,Tea|Green\n4,Tea|Black|Smoked", "set Delimiter=comma");
        Assert.Equal("2>5 4>", locked.Then(Kept + "5,Tea|Leaf", "set Delimiter=comma", $"map {map}").IdMap);
    }

    [Fact]
    public void A_split_id_names_its_successors_through_releases()
    {
        var split = First(Shops).Then(Rows("id,path / 1,Food / 11,Food > Bakers / 12,Food > Butchers / 20,Stalls / 30,Fairs"), "retire 10=11", "retire 10=12");
        var later = split.Then(Rows("id,path / 1,Food / 11,Food > Bakers / 13,Food > Meat / 20,Stalls / 30,Fairs"), "retire 12=13").Taxonomy;
        Assert.Equal([11, 13], later.SuccessorsOf(10).Select(node => node.Id));
        Assert.Equal([[20], [13], []], new long[] { 20, 12, 99 }.Select(id => later.SuccessorsOf(id).Select(node => node.Id).ToArray()));
        Assert.Equal("The id 10, of 'Shops', was split into 'Food > Bakers', 'Food > Meat'.", Assert.Throws<KeyNotFoundException>(() => later[10]).Message);
        Assert.Equal([[1, 11, 13, 10, 12], [11]], new[] { later[1].SubtreeIds().ToArray(), [.. later[11].SubtreeIds()] });
    }

    [Fact]
    public void A_node_can_be_one_of_its_own_parts()
    {
        var after = Rows(Shops + " / 11,Bakers");
        var split = First(Shops).Then(after, "map 10,10\n10,11").Then(after);
        Assert.Equal(("10>10 10>11", "Shops", 2), (split.IdMap, split.Taxonomy[10].Name, split.Taxonomy.SuccessorsOf(10).Count));
    }

    [Theory]
    [InlineData("10,11 / 10,12", "11,Bakers", "retire 12", "10>11 10> 12>")]
    [InlineData("10,11 / 10,12", "11,Bakers", "retire 12=11", "10>11 12>11")]
    [InlineData("10,10 / 10,11", "10,Shops / 12,Butchers", "retire 11", "10>10 10> 11>")]
    [InlineData("10,10 / 10,11", "11,Bakers / 12,Butchers", "retire 10", "10> 10>11")]
    [InlineData("10,10 / 10,11", "11,Bakers / 12,Butchers", "retire 10=12", "10>11 10>12")]
    public void A_split_stays_a_split_when_a_part_is_retired(string map, string rows, string command, string idMap)
    {
        var kept = map.StartsWith("10,10", StringComparison.Ordinal) ? " / 10,Shops" : "";
        var split = First("id,path / 10,Shops").Then(Rows($"id,path{kept} / 11,Bakers / 12,Butchers"), "map " + Rows(map));
        var after = Rows("id,path / " + rows);
        var later = split.Then(after, command).Then(after);
        Assert.Equal(("", idMap), (later.Faults, later.IdMap));
    }

    [Fact]
    public void A_split_that_was_undone_makes_no_ring()
    {
        var split = First("id,path / 10,Shops").Then(Rows("id,path / 10,Shops / 11,Bakers"), "map 10,10\n10,11");
        var retired = split.Then(Rows("id,path / 10,Shops"), "retire 11=10").Then(Rows("id,path / 12,Vans"), "retire 10=12");
        Assert.Equal(("", "10>12 11>12"), (retired.Faults, retired.IdMap));
    }

    [Fact]
    public void Two_formerly_cells_for_one_node_are_a_split()
    {
        var first = First("path / Shops");
        Assert.Equal(2, first.Then(Rows("path,formerly / Bakers,Shops / Butchers,Shops")).Taxonomy.SuccessorsOf(first.Taxonomy.Single().Id).Count);
    }

    [Theory]
    [InlineData("moved 10=11", "moved 10=12")]
    [InlineData("moved 10=11", "retire 10")]
    [InlineData("retire 10=11", "retire 10")]
    [InlineData("retire 10=11", "map 10,12")]
    [InlineData("map 10,11\n10,")]
    public void Contradictory_answers_are_refused(params string[] commands)
    {
        var found = Assert.Single(First("id,path / 10,Shops").Then(Rows("id,path / 11,Bakers / 12,Butchers"), commands).Diagnostics);
        Assert.Equal("TAX015", found.Id);
        Assert.Contains("contradicts", found.Message);
    }

    [Fact]
    public void A_row_for_an_unknown_node_is_reported_at_its_line()
    {
        var found = Assert.Single(First(Shops).Then(Rows(Shops), "map " + Rows("old,new / 10,10 / 77,20")).Diagnostics);
        Assert.Equal((TaxonomySeverity.Warning, "map.csv", 3), (found.Severity, found.File, found.Line));
    }

    [Theory]
    [InlineData("moved Oils=Food > Oils", "TAX020", "1>51 2>52")]
    [InlineData("retire Oils=Food > Oils", "", "1>51 2>52 3>51")]
    public void A_branch_with_new_keys_is_matched_leaf_by_leaf(string command, string faults, string idMap)
    {
        var read = First("id,path / 1,Oils / 2,Oils > Olive / 3,Oils > Palm / 5,Food").Then(Rows("id,path / 5,Food / 51,Food > Oils / 52,Food > Oils > Olive"), command);
        Assert.Equal((faults, idMap), (read.Faults, read.IdMap));
    }

    [Fact]
    public void Swapped_keys_are_migrated_once()
    {
        var swapped = Rows("id,path / 20,Shops / 10,Stalls");
        var before = First(Shops).Then(Rows("id,path / 10,Shops / 20,Stalls"), "retire 30=10");
        var mapped = before.Then(swapped, "map 10,20\n20,10");
        Assert.Equal("10>20 20>10 30>20", mapped.IdMap);
        Assert.Equal(("30>20", "Shops"), (mapped.Then(swapped).IdMap, mapped.Then(swapped).Taxonomy[30].Name));
        Assert.Equal("TAX015 TAX015", mapped.Then(swapped, "map 10,20\n20,10").Faults);
    }

    [Theory]
    [InlineData("id,path / 1,Hats / 2,Toys / 3,Toys > Kites", "id,path / 1,Hats")]
    [InlineData("path / Hats / Toys / Toys > Kites", "path / Hats")]
    public void A_retirement_can_be_undone(string whole, string without)
    {
        var first = First(whole);
        var retired = first.Then(Rows(without), "retire Toys=Hats");
        Assert.EndsWith("--restore Toys", retired.Then(Rows(whole)).Diagnostics[0].Message);
        Assert.Equal(first.Text, retired.Then(Rows(whole), "restore Toys").Text);
        Assert.Equal(first.Text, retired.Then(Rows(whole), "map " + retired.Then(Rows(whole)).Proposal).Text);
    }

    [Fact]
    public void A_proposal_gives_its_evidence_with_the_surest_rows_last()
    {
        var before = First("path / Home / Home > Flooring / Home > Lamps / Home > Pots & Pans / Home > Rugs / Yard / Yard > Other / Yard > Hoses / Sport / Sport > Other");
        var after = Rows("path / Home / Home > Roofing / Home > Desk Lamps / Home > Pans and Pots / Garden / Garden > Other / Garden > Hoses / Sport / Sport > Other / Sport > Rugs");
        Assert.Equal(
            """
            old,new,old_path,new_path,reason,give_up,proposed
            Home > Flooring,,Home > Flooring,,"no successor was found, so it is retired",,
            Home > Lamps,Home > Desk Lamps,Home > Lamps,Home > Desk Lamps,a sibling with some of its words,,Home > Desk Lamps
            Home > Pots & Pans,Home > Pans and Pots,Home > Pots & Pans,Home > Pans and Pots,the same words,,Home > Pans and Pots
            Yard,Garden,Yard,Garden,the same children,,Garden
            Home > Rugs,Sport > Rugs,Home > Rugs,Sport > Rugs,the only new node with its name,,Sport > Rugs
            Yard > Hoses,Garden > Hoses,Yard > Hoses,Garden > Hoses,the only new node with its name,,Garden > Hoses
            Yard > Other,Garden > Other,Yard > Other,Garden > Other,the only new node with its name,,Garden > Other

            """.ReplaceLineEndings("\n"),
            before.Then(after).Proposal);
        Assert.Equal(before.Taxonomy.Parse("Yard > Other").Id, before.Then(after, "map " + before.Then(after).Proposal).Taxonomy.Parse("Garden > Other").Id);
    }

    [Theory]
    [InlineData("Hats (Wool) / Hats (Felt) / Bags", "Hats / Bags", "Hats (Wool)>Hats", "Hats (Felt)>Hats")]
    [InlineData("Hats / Caps / Bags", "Hats & Caps / Bags", "Hats>Hats & Caps", "Caps>Hats & Caps")]
    [InlineData("Hats / Sun Hats / Bags", "Hats / Bags", "Sun Hats>Hats")]
    [InlineData("Hats / Sun Hats / Bags", "Sun Hats / Bags", "Hats>")]
    [InlineData("Hats / Bags", "Sun Hats / Rain Hats / Bags", "Hats>")]
    [InlineData("Hats / Hats > Wool / Hats > Felt / Bags", "Hats / Bags", "Hats > Wool>Hats", "Hats > Felt>Hats")]
    [InlineData("Hats / Hats > Wool / Hats > Felt / Bags", "Hats / Hats > Felt / Bags", "Hats > Wool>")]
    [InlineData("Hats / Hats > Wool / Bags", "Caps / Caps > Wool / Bags", "Hats>Caps", "Hats > Wool>Caps > Wool")]
    public void A_proposal_and_a_comparison_find_the_same_merges(string before, string after, params string[] fates) =>
        Assert.All([false, true], keyed =>
        {
            var keys = $"{before} / {after}".Split(" / ").Distinct().ToList();
            var (older, newer) = (Csv(before), Csv(after));
            var first = Locked.First(older);
            var upgraded = first.Then(newer, "map " + first.Then(newer).Proposal).Taxonomy;
            var gone = first.Taxonomy.Where(node => !after.Split(" / ").Contains(node.Path)).ToList();
            Assert.Equal(fates, gone.Select(node => $"{node}>{upgraded.SuccessorsOf(node.Id).SingleOrDefault()}"));

            var changes = Taxonomy.FromText(older).Compare(Taxonomy.FromText(newer)).Where(change => change.OldNode is not null);
            Assert.Subset(fates.ToHashSet(), changes.Select(change => $"{change.OldNode}>{change.NewNode ?? change.Successor}").ToHashSet());
            Assert.Contains(changes, change => change.OldNode?.Path == gone[0].Path);

            string Csv(string rows) => "id,path\n" + string.Join("\n", rows.Split(" / ").Select(path => $"{(keyed ? keys.IndexOf(path) + 1 : null)},{path}"));
        });

    [Theory]
    [InlineData("2,8,Hats > Caps,Hats > Sun Caps,,,Hats > Sun Caps", "2>8")]
    [InlineData("2,9,Hats > Caps,Hats > Sun Caps,,,Hats > Sun Caps", "2>9")]
    [InlineData("2,,Hats > Caps,Hats > Sun Caps,,,Hats > Sun Caps", "2>")]
    [InlineData("2,8,Hats > Caps,Hats > Kepis,,,Hats > Sun Caps", "2>9")]
    [InlineData("2,8,Hats > Caps,,,,Hats > Sun Caps", "2>")]
    [InlineData("2,,Hats > Caps,Hats > Kepis,,,", "2>9")]
    [InlineData("2,9,Hats > Caps,,,,Hats > Sun Caps", "2>9")]
    [InlineData(",,Hats > Caps,Hats > Kepis,,,", "2>9")]
    [InlineData("2,1,Hats > Caps,Hats > Kepis,,,Hats > Sun Caps", "TAX015")]
    [InlineData("2,8,Hats > Caps,Hats > Keppis,,,Hats > Sun Caps", "TAX015")]
    public void An_edit_to_either_cell_of_a_proposal_is_used_or_refused(string row, string outcome)
    {
        var read = First("id,path / 1,Hats / 2,Hats > Caps")
            .Then(Rows("id,path / 1,Hats / 8,Hats > Sun Caps / 9,Hats > Kepis"), "map old,new,old_path,new_path,reason,give_up,proposed\n" + row);
        Assert.Equal(outcome, read.HasErrors ? read.Diagnostics.Single(found => found.File == "map.csv").Id : read.IdMap);
    }

    [Theory]
    [InlineData("2,,Hats > Caps,Hats > Kepis,,")]
    [InlineData("2,1,Hats > Caps,Hats > Kepis,,")]
    public void Without_the_proposed_path_two_cells_that_disagree_are_refused(string row)
    {
        var read = First("id,path / 1,Hats / 2,Hats > Caps").Then(Rows("id,path / 1,Hats / 9,Hats > Kepis"), "map old,new,old_path,new_path,reason,give_up\n" + row);
        Assert.Contains(read.Diagnostics, found => found is { Id: "TAX015", File: "map.csv", Line: 2 });
    }

    [Fact]
    public void A_proposal_has_no_key_that_a_spreadsheet_would_change_and_no_formula()
    {
        var proposal = First("id,path / 007,=Hats").Then(Rows("id,path / 1.10,=Hats")).Proposal;
        Assert.EndsWith("\n'=Hats,'=Hats,'=Hats,'=Hats,the same path,,'=Hats\n", proposal);
        Assert.Equal("1.10", First("id,path / 007,=Hats").Then(Rows("id,path / 1.10,=Hats"), "map " + proposal).Taxonomy.TryGetByKey("007", out var node) ? node.Key : null);
    }

    [Theory]
    [InlineData("id,path,size / 1,Hats,5 / 2,Hats > Caps,6 / 3,Bags,7 / 9,Hats > Fezzes,8")]
    [InlineData("path,size / Hats,5 / Hats > Caps,6 / Bags,7 / Hats > Fezzes,8")]
    public void A_merge_does_not_undo_what_the_lock_has_recorded(string stale)
    {
        var target = First("id,path / 1,Hats / 2,Hats > Caps / 3,Bags").Then(Rows("id,path / 1,Headwear / 2,Headwear > Kepis"), "retire 3=1").Taxonomy;
        var merged = target.Merge(Taxonomy.FromText(Rows(stale)), TaxonomyMergeMode.Update);
        Assert.Equal(["Headwear 5", "Headwear > Kepis 6", "Headwear > Fezzes 8"], merged.Select(node => $"{node.Path} {node["size"]}"));
    }

    [Fact]
    public void Dropping_aliases_keeps_ids_and_paths()
    {
        var after = Rows("id,path / 10,Stores / 20,Stalls");
        var text = LockWriter.TextOf(First(Shops).Then(after, "retire 30=20").Content(dropAliases: true))!;
        Assert.EndsWith("10\tnode\t10\tStores\tStores\n10\twas\t\tShops\n20\tnode\t20\tStalls\tStalls\n30\tretired\t30\tFairs\t\t20\t\t\tStalls\n", text);
        var dropped = Locked.With(after, text);
        Assert.Equal((text, 10, 20), (dropped.Text, dropped.Taxonomy.Parse("Shops").Id, dropped.Taxonomy[30].Id));
    }

    [Fact]
    public void A_lock_that_could_not_be_read_again_is_not_made()
    {
        var chain = Enumerable.Range(1, 99).Select(level => $"{level},{(level > 1 ? level - 1 : null)},{new string('n', 400)}{level}");
        var leaves = Enumerable.Range(100, 1500).Select(id => $"{id},99,Leaf {id}");
        var deep = Locked.First(string.Join("\n", ["id,parent_id,name", .. chain, .. leaves]), "set Emit=Used");
        Assert.Null(LockWriter.TextOf(deep.Content(dropAliases: false)));
    }
}
