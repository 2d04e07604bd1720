using System.Text.RegularExpressions;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Reading.Options;

namespace TaxonomyGen.Tests;

public partial class OptionNameTests
{
    [Fact]
    public void The_targets_carry_every_option() => Assert.Equal(
        OptionTable.All.Select(option => option.Name),
        Carried().Matches(File.ReadAllText(Repository.PathOf("src/TaxonomyGen.Generator/build/TaxonomyGen.Options.targets"))).Select(match => match.Groups[1].Value));

    [Fact]
    public void The_manual_has_a_row_for_every_option_and_for_no_other()
    {
        var rows = File.ReadLines(Repository.PathOf("docs/options.md")).Where(line => line.StartsWith("| `", StringComparison.Ordinal));
        var described = rows.SelectMany(row => OptionName().Matches(row.Split('|')[1])).Select(match => match.Groups[1].Value);
        Assert.Equal(OptionTable.Names.Order(), described.Except(["AdditionalFiles"]).Order());
    }

    [Fact]
    public void Each_property_of_the_options_is_set_by_the_option_of_its_name()
    {
        string[] onlyInCode = [nameof(TaxonomyOptions.LockFile), nameof(TaxonomyOptions.Rules), nameof(TaxonomyOptions.LayoutReader)];
        var properties = typeof(TaxonomyOptions).GetProperties().Select(property => property.Name).Except(onlyInCode);
        Assert.Equal(properties.Order(), OptionTable.All.Where(option => option.Property is not null).Select(option => option.Name).Order());
    }

    [Theory]
    [InlineData("WrittenName=PathColum", "'PathColum' is not an option, and has no effect. Did you mean 'PathColumn'?")]
    [InlineData("WrittenName=Link|WrittenName=Visible|WrittenName=CopyToOutputDirectory|WrittenName=layout", "")]
    [InlineData("WrittenName=Headers|ForeignName=headers", "")]
    [InlineData("Root=A|Root=\n  A\n", "")]
    [InlineData("Root=A|Root=B", "The file is included twice, with Root set to both 'A' and 'B'. Include it once; for a second class, copy the file.")]
    public void What_the_targets_pack_is_checked(string fields, string problem)
    {
        var encoded = Convert.ToBase64String(Encoding.UTF8.GetBytes($"Depth=|{fields}".Replace('|', '\u001E')));
        Assert.Equal(problem, string.Concat(ItemMetadata.Decode(encoded).Problems));
    }

    [GeneratedRegex("`([A-Z][A-Za-z]+)[`=]")]
    private static partial Regex OptionName();

    [GeneratedRegex(@"(?:'|%1E)(\w+)=%\(\1\)")]
    private static partial Regex Carried();
}
