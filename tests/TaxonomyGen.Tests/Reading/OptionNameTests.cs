using System.Text.RegularExpressions;
using TaxonomyGen.Options;

namespace TaxonomyGen.Tests;

public partial class OptionNameTests
{
    [Fact]
    public void The_targets_carry_every_option() => Assert.Equal(
        OptionNames.All.Select(option => option.Name),
        Carried().Matches(File.ReadAllText(Repository.PathOf("src/TaxonomyGen.Generator/buildTransitive/TaxonomyGen.targets"))).Select(match => match.Groups[1].Value));

    [Theory]
    [InlineData("""<AdditionalFiles Include="data/t.csv" PathColum="a" />""", "'PathColum' is not an option, and has no effect. Did you mean 'PathColumn'?")]
    [InlineData("""<AdditionalFiles Update='t.csv'> <Alow>TAX001</Alow> </AdditionalFiles>""", "'Alow' is not an option, and has no effect. Did you mean 'Allow'?")]
    [InlineData("""<AdditionalFiles Include="t.csv" Link="x" Visible="false" Condition="'$(Rot)' == 'Alow=1'" CopyToOutputDirectory="Always" layout="path" />""", "")]
    [InlineData("""<AdditionalFiles Include="not.csv" PathColum="a" />""", "")]
    public void A_misspelled_option_is_found_in_the_projects_text(string element, string message)
    {
        var item = ItemMetadata.Decode("/app/data/t.csv", Convert.ToBase64String(Encoding.UTF8.GetBytes($"Depth=\nElements={element}")), null);
        Assert.Equal(message, string.Concat(item.Compile(Text.TextDecoder.Accept("path\nA"), null, CancellationToken.None).Reading.Diagnostics().Select(found => found.Message)));
    }

    [GeneratedRegex(@"(?:'|%0A)(\w+)=%\(\1\)")]
    private static partial Regex Carried();
}
