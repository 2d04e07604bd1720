using System.Text.RegularExpressions;
using System.Xml.Linq;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Pipeline;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Tool.Locking;

namespace TaxonomyGen.Tests;

/// <summary>Reads text as the compiler would, with options written as <c>Name=value</c>.</summary>
internal sealed partial class Read
{
    private readonly ReadResult _reading;

    private Read(CompiledFile compiled)
    {
        _reading = compiled.Reading;
        Diagnostics = compiled.Diagnostics;
    }

    public IReadOnlyList<TaxonomyDiagnostic> Diagnostics { get; }

    /// <summary>The diagnostics as <c>TAX002:3</c>, by line.</summary>
    public string Faults => string.Join(" ", Diagnostics.Select(found => $"{found.Id}:{found.Line}"));

    public string Message => Assert.Single(Diagnostics).Message;

    /// <summary>How the file was understood, on one line.</summary>
    public string Understanding
    {
        get
        {
            var sheet = _reading.Description!.Sheet;
            var roles = sheet.Roles;
            (string Role, int? Column)[] parts = [("id", roles.Id), ("name", roles.Name), ("path", roles.Path), ("parent", roles.Parent), ("children", roles.Children), .. roles.Levels.Select(column => ("level", (int?)column))];
            var columns = parts.Where(part => part.Column is not null).Select(part => $"{part.Role}={sheet.Headers[part.Column!.Value]}");
            var values = Taxonomy.Columns.Select(column => $"{column.Name}:{column.Type.Name}{(column.Format.DecimalComma ? " with commas" : "")}");
            return $"{sheet.SourceLayout ?? sheet.Layout} as {sheet.Layout}, delimiter {(int)sheet.Delimiter}, separator '{_reading.Tree!.Syntax.Spelling}', {string.Join(" ", columns.Concat(values))}";
        }
    }

    public bool HasTree => _reading.Tree is not null;

    public Taxonomy<long> Taxonomy => new(_reading.Tree ?? throw new InvalidOperationException(string.Join("\n", Diagnostics)));

    /// <summary>The tree as <c>A(B,C(D)),E</c>.</summary>
    public string Shape => ShapeOf(Taxonomy.Roots);

    public static Read Text(string text, params string[] options) => File("test.taxonomy.csv", text, options);

    public static Read File(string name, string text, params string[] options) => Bytes(Encoding.UTF8.GetBytes(text), name, options);

    public static Read Bytes(byte[] bytes, string name = "test.taxonomy.csv", params string[] options)
    {
        var item = new TaxonomyItem(name, Metadata(options), null);
        return new Read(item.Compile(TextDecoder.Decode(new MemoryStream(bytes), item.Options.Encoding), locked: null, CancellationToken.None));
    }

    /// <summary>Locks a text, and reads it again with that lock.</summary>
    public static Read TextWithOwnLock(string text, params string[] options)
    {
        var item = new TaxonomyItem("test.taxonomy.csv", Metadata(options), null);
        return new Read(Compile(new LockWriter(Compile(LockContent.Empty)).Update()));

        CompiledFile Compile(LockContent content) =>
            item.Compile(TextDecoder.Accept(text), new LockInput("test.lock", TextDecoder.Accept(LockWriter.TextOf(content)!)), CancellationToken.None);
    }

    /// <summary>One of the runs of attributes that a message says to set, as a project file would take them.</summary>
    public static string[] OptionsIn(string message, int run = 0)
    {
        var item = XElement.Parse($"<item {Attributes().Matches(message)[run].Groups[1].Value} />");
        return [.. item.Attributes().Select(option => $"{option.Name}={option.Value}")];
    }

    public static ItemMetadata Metadata(params string[] options) => new(options.Select(option => option.Split('=', 2)).Select(pair => (pair[0], pair[1])));

    public static string ShapeOf(IEnumerable<TaxonomyNode<long>> nodes) =>
        string.Join(",", nodes.Select(node => node.IsLeaf ? node.Name : $"{node.Name}({ShapeOf(node.Children)})"));

    /// <summary>The taxonomy, which must have no diagnostic.</summary>
    public Taxonomy<long> Clean()
    {
        Assert.Empty(Diagnostics);
        return Taxonomy;
    }

    public string CleanShape() => ShapeOf(Clean().Roots);

    [GeneratedRegex("""set:((?: \w+="[^"]*")+)""")]
    private static partial Regex Attributes();
}
