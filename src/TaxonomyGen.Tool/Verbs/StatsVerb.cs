using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Tool.Input;
using TaxonomyGen.Tool.Output;

namespace TaxonomyGen.Tool.Verbs;

internal sealed class StatsVerb : Verb
{
    private readonly Argument<string> _file = FileArgument();

    public StatsVerb()
        : base("stats", "Show the figures, and how the file was understood.", "stats products.csv") => Takes(_file);

    protected override ExitCode Run(VerbOutput output)
    {
        // The reading is shown in spite of errors, because it may be their cause.
        List<Document> documents = [.. Document.ReadTaxonomies(Items(_file))];
        documents.ForEach(document => document.Report());
        ForEach(output, documents.FindAll(document => document.Reading.Tree is not null), document => Show(output, document));
        return documents.Find(document => document.HasErrors || document.Reading.Tree is null)?.Failure ?? ExitCode.Fine;
    }

    private static void Show(VerbOutput output, Document document)
    {
        foreach (var (name, value) in Figures(document.Taxonomy).Concat(Understanding(document)))
        {
            if (!string.IsNullOrEmpty(value))
            {
                output.Line((name.PadRight(17), "dim"), (value, null));
            }
        }
    }

    private static IEnumerable<(string Name, string? Value)> Figures(Taxonomy<long> taxonomy)
    {
        var levels = taxonomy.GroupBy(node => node.Depth).OrderBy(level => level.Key).ToList();
        yield return ("Nodes", $"{taxonomy.Count:N0}");
        yield return ("Roots", $"{taxonomy.Roots.Count:N0}");
        yield return ("Leaves", $"{taxonomy.Count(node => node.IsLeaf):N0}");
        yield return ("Depth", $"{levels.Count}");
        yield return ("Nodes by level", string.Join(" / ", levels.Select(level => $"{level.Count():N0}")));
        if (levels.Count > 1)
        {
            var widest = taxonomy.MaxBy(node => node.Children.Count);
            yield return ("Most children", $"{widest.Children.Count:N0}, under {widest.Path}");
        }

        yield return ("Several parents", UnlessZero(taxonomy.Count(node => node.Parents.Count > 1)));
        yield return ("Retired ids", UnlessZero(taxonomy.Tree.History.Retired.Count));

        static string? UnlessZero(int count) => count == 0 ? null : $"{count:N0}";
    }

    private static IEnumerable<(string Name, string? Value)> Understanding(Document document)
    {
        var sheet = document.Sheet;
        var roles = sheet.Roles;
        yield return ("Layout", $"{sheet.SourceLayout ?? sheet.Layout}".ToLowerInvariant());
        yield return (document.IsConverted ? "Read from" : "Encoding", document.EncodingName);
        if (!document.IsConverted && sheet.SourceLayout is null && sheet.Delimiter != CsvReader.NoDelimiter)
        {
            yield return ("Delimiter", sheet.Delimiter == '\t' ? "tab" : Quote.Of(sheet.Delimiter.ToString()));
        }

        if (roles.Path is not null)
        {
            yield return ("Path separator", Quote.Of(document.Taxonomy.Tree.Syntax.Spelling));
        }

        // Text in lines has no columns of its own.
        if (sheet.SourceLayout is not (TaxonomyLayout.List or TaxonomyLayout.Outline))
        {
            yield return ("Id column", HeaderOf(roles.Id));
            yield return ("Name column", HeaderOf(roles.Name));
            yield return ("Path column", HeaderOf(roles.Path));
            yield return ("Parent column", HeaderOf(roles.Parent));
            yield return ("Children column", HeaderOf(roles.Children));
        }

        var values = document.Taxonomy.Columns.Select(column => $"{column.Name} ({column.Format.Type})");
        yield return ("Level columns", string.Join(", ", roles.Levels.Select(column => sheet.Headers[column])));
        yield return ("Value columns", string.Join(", ", values));
        yield return document.IsConverted ? ("For a project", ExportFor(document)) : ("Item", ItemFor(document));

        string? HeaderOf(int? column) => column is null ? null : sheet.Headers[column.Value];
    }

    /// <summary>The command that makes a CSV with this reading, because the compiler reads no other format.</summary>
    private static string ExportFor(Document document)
    {
        var item = document.Item;
        return $"{ToolCommands.ToCsv(item.File)} {OptionFormatter.Flags.Set(OptionsOf(document))}{item.SheetFlag}";
    }

    /// <summary>The options that were given, such as <c>Root</c> and <c>Allow</c>, and those of the reading.</summary>
    private static OptionSet OptionsOf(Document document)
    {
        var reading = document.Reading.Description!.PinnedOptions;
        return reading.Values.Aggregate(OptionSet.Of(document.Item.Options), (pins, pin) => pins.With(pin.Name, pin.Value));
    }

    /// <summary>The line for a project file that pins this reading.</summary>
    private static string ItemFor(Document document)
    {
        var item = document.Item;
        var pins = OptionsOf(document);
        if (!TaxonomyItem.HasClaimedName(item.File))
        {
            pins = pins.With(TaxonomyItem.Mark, "true");
        }

        // In an Include, these separate files or stand for several.
        var include = OptionFormatter.ForProjectFile(item.File, alsoEscaped: ";*?");
        return $"<AdditionalFiles Include=\"{include}\" {OptionFormatter.Attributes.Set(pins)} />";
    }
}
