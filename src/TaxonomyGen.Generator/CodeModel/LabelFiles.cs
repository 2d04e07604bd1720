using TaxonomyGen.Core;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Pipeline;

namespace TaxonomyGen.CodeModel;

/// <summary>Reads the files that <c>LabelsFor</c> marks, and gives their names to the taxonomies that they are for.</summary>
internal static class LabelFiles
{
    // Only keys and names are taken. It is no fault if two siblings have one translation, or if a parent is translated in two ways.
    private static readonly Fault[] FaultsOfTheTree = [Fault.DuplicatePath, Fault.Orphan, Fault.ColumnsDisagree, Fault.LookAlike];

    public static ReadResult Read(ReadRequest request)
    {
        var excused = FaultsOfTheTree.Select(fault => fault.Id()).Concat(request.Options.Allow);
        var options = OptionSet.Of(request.Options).With(nameof(TaxonomyOptions.Allow), string.Join(",", excused));
        var reading = ReadWith(options);
        if (!LockedReading.StatesLayout(request.Options) && NamesOfPlainList(reading) is { } names)
        {
            reading = ReadWith(options.AsPlainList(names));
        }

        if (reading.Tree is { HasKeys: false })
        {
            reading.Context.Report(Fault.BadOption, default, () =>
                $"Labels are matched by key, and this file has no keys. Name their column with {request.Formatter.Name("IdColumn")}."
            );
        }

        return reading;

        ReadResult ReadWith(OptionSet pins) => TaxonomyReader.Read(request with { Options = pins.AddTo(new TaxonomyOptions()) });
    }

    /// <summary>A taxonomy with the labels of some files. A label in its own file comes first, and then the files by name.</summary>
    public static ResolvedTaxonomy AddTo(ResolvedTaxonomy resolved, ProjectTaxonomy own, IEnumerable<ProjectTaxonomy> files)
    {
        foreach (var file in files.OrderBy(file => file.Item.File, StringComparer.Ordinal))
        {
            resolved = resolved with
            {
                Tree = resolved.Tree.WithLabels(file.Tree, file.Item.Labels!.Language!, overwrite: false),
                Diagnostics = [.. resolved.Diagnostics, .. FindUnknownKeys(own.Whole, file)],
            };
        }

        return resolved;
    }

    /// <summary>One warning for all the keys of a file of labels that its taxonomy does not have.</summary>
    public static List<TaxonomyDiagnostic> FindUnknownKeys(Tree target, ProjectTaxonomy file)
    {
        var (item, labels, _) = file;
        var unknown = Array.FindAll(labels.InFileOrder, node => labels.HasKey(node) && Labelling.MatchOf(target, labels, node) is null);
        var diagnostics = new DiagnosticBag(item.File, labels.Text, item.Options.Allow, item.Formatter.Allow);
        if (unknown.Length > 0)
        {
            diagnostics.Report(Fault.UnknownLabelKeys, labels.Keys[unknown[0]], () =>
                $"{item.Labels!.LabelsFor} has no node for {Limits.Show(unknown.Length)} of this file's keys, so their labels are "
                + $"not used: {Quote.List(unknown.Select(node => labels.KeyOf(node)!))}. Use the same release of both files, "
                + $"or set {item.Formatter.Allow(Fault.UnknownLabelKeys)}."
            );
        }

        return diagnostics.ToList();
    }

    /// <summary>An error for each file of labels whose taxonomy the project does not have.</summary>
    public static IEnumerable<TaxonomyDiagnostic> FindStrays(IEnumerable<TaxonomyItem> files, IReadOnlyList<CodeOptions> taxonomies)
    {
        foreach (var file in files.Where(file => file.Labels is { } labels && !taxonomies.Any(labels.AreFor)))
        {
            var wanted = file.Labels!.LabelsFor;
            var suggestion = NearestText.Suggest(wanted, [.. taxonomies.Select(code => code.ClassName)]);
            var message = $"LabelsFor names the class {Quote.Of(wanted)}, which no taxonomy of this project generates.{suggestion}";
            yield return new TaxonomyDiagnostic(Fault.BadOption, message, file.File, line: 1, column: 1, span: default);
        }
    }

    /// <summary>If the file is a plain table of keys and names, returns the name column, so that no tree has to be guessed.</summary>
    private static string? NamesOfPlainList(ReadResult reading)
    {
        if (reading.Description?.Sheet is not { Guess: not null, HeaderRow: not null, Headers: var headers })
        {
            return null;
        }

        var names = headers.Where(header => HeaderWords.Name.Contains(HeaderText.Key(header))).ToList();
        return names.Count == 1 && headers.Any(header => HeaderWords.Id.Contains(HeaderText.Key(header))) ? names[0] : null;
    }
}
