using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace TaxonomyGen.Tests;

public class IncrementalTests
{
    private const string Csv = "path\nA\nA > B\nA > B > C\nZ\nZ > Y";

    [Fact]
    public void Editing_source_reruns_nothing()
    {
        var driver = InMemoryProject.Driver([new InMemoryFile("/app/goods.csv", Csv + "\nZ")]).RunGenerators(InMemoryProject.Compilation());
        var result = driver.RunGenerators(InMemoryProject.Compilation("class Edited { object o = App.Goods.A.Id; }")).GetRunResult().Results[0];
        Assert.Equal(("Cached", "Cached", 0), (Reasons(result, "Read"), Reasons(result, "Emit"), Reruns(result)));
        Assert.False(result.TrackedSteps.ContainsKey("Scan"));
        Assert.Equal("TAX001", Assert.Single(result.Diagnostics).Id);
    }

    [Fact]
    public void Editing_one_file_reruns_only_that_file()
    {
        InMemoryFile[] files = [new("/app/a.csv", Csv), new("/app/b.csv", Csv), new("/app/c.csv", Csv)];
        var compilation = InMemoryProject.Compilation();
        var result = InMemoryProject.Driver(files).RunGenerators(compilation)
            .ReplaceAdditionalText(files[1], new InMemoryFile("/app/b.csv", Csv + "\nNew")).RunGenerators(compilation).GetRunResult().Results[0];
        Assert.Equal(("Cached Modified Cached", 1), (Reasons(result, "Read"), Reruns(result)));
    }

    [Theory]
    [InlineData(0, "Modified Cached Cached")]
    [InlineData(1, "Modified Modified Cached")]
    [InlineData(2, "Cached Cached Modified")]
    public void Editing_one_file_emits_again_only_those_that_refer_to_it(int edited, string emitted)
    {
        const string Referring = "path,b\nA,A > B";
        InMemoryFile[] files = [new("/app/a.csv", Referring, "ColumnTypes=b:BId"), new("/app/b.csv", Csv), new("/app/c.csv", Csv)];
        var compilation = InMemoryProject.Compilation();
        var replacement = new InMemoryFile(files[edited].Path, edited == 0 ? Referring + "\nNew," : Csv + "\nNew", files[edited].Options);
        var result = InMemoryProject.Driver(files).RunGenerators(compilation)
            .ReplaceAdditionalText(files[edited], replacement).RunGenerators(compilation).GetRunResult().Results[0];
        Assert.Equal(emitted, Reasons(result, "Emit"));
    }

    [Fact]
    public void New_options_objects_with_the_same_values_rerun_nothing()
    {
        var compilation = InMemoryProject.Compilation();
        var result = InMemoryProject.Driver([new InMemoryFile("/app/goods.csv", Csv, "Depth=2")]).RunGenerators(compilation)
            .WithUpdatedAnalyzerConfigOptions(new InMemoryOptions()).RunGenerators(compilation).GetRunResult().Results[0];
        Assert.Equal(("Cached", 0), (Reasons(result, "Read"), Reruns(result)));
    }

    [Theory]
    [InlineData("class Other { /* Z */ string s = \"Z\"; object o = App.Goods.A.Name; }", 0)]
    [InlineData("class Other { object o = App.Goods.Z.Id; }", 1)]
    public void Under_Used_only_an_edit_that_names_a_new_node_emits_again(string added, int reruns)
    {
        var compilation = InMemoryProject.Compilation("class First { object o = App.Goods.A.Id; }");
        var result = InMemoryProject.Driver([new InMemoryFile("/app/goods.csv", Csv, "Emit=Used")]).RunGenerators(compilation)
            .RunGenerators(compilation.AddSyntaxTrees(CSharpSyntaxTree.ParseText(added, InMemoryProject.Parsing()))).GetRunResult().Results[0];
        Assert.Equal(("Cached", reruns), (Reasons(result, "Read"), Reruns(result)));
    }

    [Fact]
    public void A_cancelled_run_stops_instead_of_reporting_a_failure()
    {
        using var cancellation = new CancellationTokenSource();
        var driver = InMemoryProject.Driver([new Cancelling(cancellation)]);
        Assert.ThrowsAny<OperationCanceledException>(() => driver.RunGenerators(InMemoryProject.Compilation(), cancellation.Token));
    }

    private static string Reasons(GeneratorRunResult result, string step) => string.Join(" ", result.TrackedSteps[step].SelectMany(run => run.Outputs).Select(output => output.Reason));

    private static int Reruns(GeneratorRunResult result) =>
        result.TrackedOutputSteps.Values.SelectMany(runs => runs).SelectMany(run => run.Outputs).Count(output => output.Reason != IncrementalStepRunReason.Cached);

    private sealed class Cancelling(CancellationTokenSource source) : AdditionalText
    {
        public override string Path => "/app/goods.csv";

        public override SourceText GetText(CancellationToken cancellationToken = default)
        {
            source.Cancel();
            return SourceText.From(Csv);
        }
    }
}
