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

    protected override ExitCode Run(Page page)
    {
        var documents = Items(_file).ConvertAll(item => Document.Read(item, forCode: true));
        documents.ForEach(document => document.Report(aboutCode: true));
        if (Call.GetValue(_format) == "sarif")
        {
            page.Write(JsonOutput.Sarif([.. documents.SelectMany(document => document.Diagnostics)]));
        }
        else
        {
            foreach (var document in documents.Where(document => !document.IsSkipped))
            {
                var counts = document.Diagnostics.ToLookup(found => found.Severity);
                page.Line(
                    ($"{document.Item.File}: {Count(document.Reading.Tree?.Count ?? 0, "node")}, ", null),
                    (
                        $"{Count(counts[TaxonomySeverity.Error].Count(), "error")}, "
                            + $"{Count(counts[TaxonomySeverity.Warning].Count(), "warning")}",
                        document.HasErrors ? "red" : "green"
                    )
                );
            }
        }

        return documents.Find(document => document.HasErrors)?.Failure ?? ExitCode.Fine;
    }

    private static string Count(int number, string what) => $"{number:N0} {what}{(number == 1 ? "" : "s")}";
}
