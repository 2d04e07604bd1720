using TaxonomyGen.Options;
using TaxonomyGen.Text;

namespace TaxonomyGen.Tests;

/// <summary>Reads text as the compiler would, with options written as <c>Name=value</c>.</summary>
internal sealed class Read
{
    private readonly Reading _reading;

    private Read(Reading reading) => _reading = reading;

    public IReadOnlyList<TaxonomyDiagnostic> Diagnostics => _reading.Context.Diagnostics.ToList();

    /// <summary>The diagnostics as <c>TAX002:3</c>, by line.</summary>
    public string Faults => string.Join(" ", Diagnostics.Select(found => $"{found.Id}:{found.Line}"));

    public string Message => Assert.Single(Diagnostics).Message;

    public bool HasTree => _reading.Tree is not null;

    public Taxonomy<long> Taxonomy => new(_reading.Tree ?? throw new InvalidOperationException(string.Join("\n", Diagnostics)));

    /// <summary>The tree as <c>A(B,C(D)),E</c>.</summary>
    public string Shape => ShapeOf(Taxonomy.Roots);

    public static Read Text(string text, params string[] options) => File("test.taxonomy.csv", text, options);

    public static Read File(string name, string text, params string[] options) => Bytes(Encoding.UTF8.GetBytes(text), name, options);

    public static Read Bytes(byte[] bytes, string name = "test.taxonomy.csv", params string[] options)
    {
        var item = new TaxonomyItem(name, options.Select(option => option.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1]), null);
        return new Read(item.Compile(TextDecoder.Decode(new MemoryStream(bytes), item.Options.Encoding), locked: null, CancellationToken.None).Reading);
    }

    public static string ShapeOf(IEnumerable<TaxonomyNode<long>> nodes) =>
        string.Join(",", nodes.Select(node => node.IsLeaf ? node.Name : $"{node.Name}({ShapeOf(node.Children)})"));

    /// <summary>The taxonomy, which must have no diagnostic.</summary>
    public Taxonomy<long> Clean()
    {
        Assert.Empty(Diagnostics);
        return Taxonomy;
    }

    public string CleanShape() => ShapeOf(Clean().Roots);
}
