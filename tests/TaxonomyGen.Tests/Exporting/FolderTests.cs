namespace TaxonomyGen.Tests;

public sealed class FolderTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [Fact]
    public void No_name_leaves_the_target_or_merges_with_another()
    {
        string[] names = ["..", ".", "a/b", "a%2Fb", "../up", "/etc", "C:\\x", "CON", "nul.txt", "end.", "Tea", "TEA", ".git", new string('é', 300), new string('é', 301)];
        Taxonomy.FromRows(names.Select((name, i) => new[] { $"{i}", "", name }).Prepend(["id", "parent_id", "name"])).ExportFolders(_folder["out"]);
        Assert.Equal([_folder["out"]], Directory.GetFileSystemEntries(_folder.Root));
        Assert.Equal(
            ["%2E", "%2E%2E", "%2E.%2Fup", "%2Egit", "%2Fetc", "%43ON", "%6Eul.txt", "C%3A%5Cx", "TEA %11%", "Tea %10%", "a%252Fb", "a%2Fb", "end%2E", new string('é', 100) + " %13%", new string('é', 100) + " %14%"],
            Directory.GetFileSystemEntries(_folder["out"], "*", SearchOption.AllDirectories).Select(Path.GetFileName).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_further_parent_gets_a_relative_link()
    {
        Taxonomy.FromText("id,parents,name\n1,,A\n2,,B\n3,1|2,C\n4,3,D").ExportFolders(_folder.Root);
        Assert.Equal(Path.Combine("..", "A", "C"), new DirectoryInfo(_folder["B/C"]).LinkTarget);
        Assert.True(Directory.Exists(_folder["B/C/D"]));
    }

    [Fact]
    public void Nothing_that_exists_is_touched()
    {
        var file = _folder.Write("b", "mine");
        Assert.Contains("exists already", Assert.Throws<IOException>(() => Taxonomy.FromPaths(["A", "B"]).ExportFolders(_folder.Root)).Message);
        Assert.Equal([file], Directory.GetFileSystemEntries(_folder.Root));
    }

    public void Dispose() => _folder.Dispose();
}
