using TaxonomyGen.CodeModel;
using TaxonomyGen.Core;
using TaxonomyGen.Tool.Input;
using TaxonomyGen.Tool.Output;

namespace TaxonomyGen.Tool.Verbs;

internal sealed class CheckVerb : Verb
{
    private readonly Argument<string> _file = FileArgument();
    private readonly Option<string> _format = Choice(
        "--format",
        "sarif also writes the diagnostics as data, for CI",
        "text",
        "sarif"
    );

    public CheckVerb()
        : base(
            "check",
            "Report what the compiler would.",
            "check products.csv",
            "check Shop.csproj --format sarif --output taxonomy.sarif"
        ) => Takes(_file, _format);

    protected override ExitCode Run(VerbOutput output)
    {
        var documents = Builds(_file).SelectMany(Compile).DistinctBy(Outcome).ToList();
        var strayLocks = StrayLocks.Near(documents.Select(document => document.Item));
        documents.ForEach(document => document.Report());
        Terminal.Report(strayLocks, _ => null);
        if (Call.GetValue(_format) == "sarif")
        {
            output.Write(SarifLog.Write([.. documents.SelectMany(document => document.Diagnostics), .. strayLocks]));
        }
        else
        {
            documents.FindAll(document => !document.IsSkipped).ForEach(document => Summarise(output, document));
        }

        return documents.Find(document => document.HasErrors)?.Failure ?? ExitCode.Fine;
    }

    private static List<Document> Compile(List<TaxonomyItem> items)
    {
        var documents = items.ConvertAll(item => Document.Read(item, forCode: true).InProject(forCode: true));
        var claims = documents
            .Where(document => document.Names is not null)
            .Select(document => TypeClaim.Of(document.Item.File, document.Item.Code, document.Names!));
        foreach (var clash in TypeClaim.FindClashes(claims))
        {
            documents.Single(document => document.Item.File == clash.File).Diagnostics.Add(clash);
        }

        if (documents is [var first, ..])
        {
            var all = first.Item.ProjectItems;
            first.Diagnostics.AddRange(LabelFiles.FindStrays(all, [.. all.Where(item => item.Labels is null).Select(item => item.Code)]));
        }

        return documents;
    }

    /// <summary>A file that comes out the same for several target frameworks is reported once.</summary>
    private static (string File, string Diagnostics) Outcome(Document document) =>
        (document.Item.File, string.Join('\n', document.Diagnostics));

    private static void Summarise(VerbOutput output, Document document)
    {
        var nodes = Limits.Show(document.Reading.Tree?.Count ?? 0, "node");
        var errors = Limits.Show(document.Diagnostics.Count(found => found.Severity == TaxonomySeverity.Error), "error");
        var warnings = Limits.Show(document.Diagnostics.Count(found => found.Severity == TaxonomySeverity.Warning), "warning");
        output.Line(($"{document.Item.File}: {nodes}, ", null), ($"{errors}, {warnings}", document.HasErrors ? "red" : "green"));
    }
}
