namespace TaxonomyGen.Tests;

/// <summary>Streams, and locks that are not beside their file.</summary>
public sealed class LoadTests : IDisposable
{
    private const string Renamed = "path\nKitchen\nKitchen > Mugs";
    private const string Lock = "taxonomy-lock 1\n1\tnode\t\tKitchen\tKitchen\n2\tnode\t\tKitchen > Mugs\tKitchen.Mugs\n2\twas\t\tKitchen > Cups\tKitchen.Cups\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("utf-8", null)]
    [InlineData("utf-16", null)]
    [InlineData("iso-8859-1", "1252")]
    public void A_stream_is_decoded_like_a_file_and_left_open(string saved, string? option)
    {
        var encoding = Encoding.GetEncoding(saved);
        using var stream = new MemoryStream([.. encoding.Preamble, .. encoding.GetBytes("id,path\n7,Café")]);
        var taxonomy = Taxonomy.Load(stream, new TaxonomyOptions { Encoding = option });
        Assert.Equal("Café", taxonomy[7].Name);
        Assert.Empty(taxonomy.Warnings);
        Assert.True(stream.CanRead);
    }

    [Fact]
    public void A_stream_is_read_from_where_it_stands()
    {
        using var stream = new MemoryStream("Old,Rest\nid,path\n7,Tea"u8.ToArray()) { Position = "Old,Rest\n".Length };
        Assert.Equal("Tea", Assert.Single(Taxonomy.Load(stream)).Name);
    }

    [Fact]
    public void A_stream_that_cannot_seek_is_read_whole()
    {
        using var packed = new MemoryStream();
        using (var writer = new StreamWriter(new System.IO.Compression.GZipStream(packed, System.IO.Compression.CompressionLevel.Fastest, leaveOpen: true)))
        {
            writer.Write(string.Join("\n", Enumerable.Range(0, 50_000).Select(i => $"Node {i}").Prepend("path")));
        }

        packed.Position = 0;
        using var stream = new System.IO.Compression.GZipStream(packed, System.IO.Compression.CompressionMode.Decompress);
        Assert.Equal(50_000, Taxonomy.Load(stream).Count);
    }

    [Fact]
    public void A_fault_in_a_stream_has_its_line()
    {
        using var stream = new MemoryStream("path\nA\nA"u8.ToArray());
        var fault = Assert.Single(Assert.Throws<TaxonomyException>(() => Taxonomy.Load(stream)).Diagnostics);
        Assert.Equal(("TAX001", "input", 3), (fault.Id, fault.File, fault.Line));
    }

    [Fact]
    public void LockFile_gives_its_ids_and_history_to_every_source()
    {
        var options = new TaxonomyOptions { LockFile = _folder.Write("elsewhere.lock", Lock) };
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(Renamed));
        Taxonomy[] loaded =
        [
            Taxonomy.Load(stream, options),
            Taxonomy.FromText(Renamed, options),
            Taxonomy.FromPaths(["Kitchen", "Kitchen > Mugs"], options),
            Taxonomy.Load(_folder.Write("goods.csv", Renamed), options),
        ];
        Assert.All(loaded, taxonomy => Assert.Equal((2, "Mugs"), (taxonomy.Parse("Kitchen > Cups").Id, taxonomy[2].Name)));
    }

    [Fact]
    public void LockFile_is_taken_instead_of_the_lock_beside_the_file()
    {
        var file = _folder.Write("goods.csv", "path\nKitchen");
        _folder.Write("goods.csv.lock", "taxonomy-lock 1\n5\tnode\t\tKitchen\tKitchen\n");
        var other = _folder.Write("other.lock", "taxonomy-lock 1\n6\tnode\t\tKitchen\tKitchen\n");
        Assert.Equal(5, Taxonomy.Load(file).Single().Id);
        Assert.Equal(6, Taxonomy.Load(file, new TaxonomyOptions { LockFile = other }).Single().Id);
    }

    [Fact]
    public void A_LockFile_that_is_missing_is_not_passed_over() =>
        Assert.Throws<FileNotFoundException>(() => Taxonomy.FromText(Renamed, new TaxonomyOptions { LockFile = _folder["gone.lock"] }));

    [Fact]
    public void A_node_that_is_gone_is_reported_in_the_LockFile()
    {
        var options = new TaxonomyOptions { LockFile = _folder.Write("elsewhere.lock", Lock) };
        var fault = Assert.Single(Assert.Throws<TaxonomyException>(() => Taxonomy.FromText("path\nKitchen", options)).Diagnostics);
        Assert.Equal(("TAX020", options.LockFile, 3), (fault.Id, fault.File, fault.Line));
    }
}
