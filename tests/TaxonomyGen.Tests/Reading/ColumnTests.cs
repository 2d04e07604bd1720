namespace TaxonomyGen.Tests;

public class ColumnTests
{
    [Theory]
    [InlineData("x", ',', "1|-2", "Int32 1|-2")]
    [InlineData("x", ',', "1|3000000000", "Int64 1|3000000000")]
    [InlineData("x", ',', "1|99999999999999999999", "String 1|99999999999999999999")]
    [InlineData("x", ',', "2.50|3|.5", "Decimal 2.50|3|0.5")]
    [InlineData("x", ',', "4.0|5.0", "Decimal 4.0|5.0")]
    [InlineData("x", ',', "4.0||5.0", "Int32 4||5")]
    [InlineData("x", ',', "007|12", "String 007|12")]
    [InlineData("x", ',', "+49|12", "String +49|12")]
    [InlineData("x", ',', "2E3|12", "String 2E3|12")]
    [InlineData("x", ',', "1e-40|1", "String 1e-40|1")]
    [InlineData("x", ',', "1,5|2", "String 1,5|2")]
    [InlineData("x", ',', "1,234.5|n/a", "Decimal 1234.5|")]
    [InlineData("x", ',', "NA|EU", "String NA|EU")]
    [InlineData("x", ',', "NO|NO", "String NO|NO")]
    [InlineData("x", ',', "0|1", "Int32 0|1")]
    [InlineData("issues", ',', "0|1", "Int32 0|1")]
    [InlineData("HasStock", ',', "0|1", "Boolean False|True")]
    [InlineData("is_open", ',', "1E+00|0.0", "Boolean True|False")]
    [InlineData("is_big", ',', "0|2", "Int32 0|2")]
    [InlineData("x", ',', "TRUE|false|", "Boolean True|False|")]
    [InlineData("description", ',', "1|2", "String 1|2")]
    [InlineData("x", ';', "1,250|2", "Decimal 1.250|2")]
    [InlineData("x", ';', "1.250,5|2", "Decimal 1250.5|2")]
    [InlineData("x", ';', "1.25|2", "Decimal 1.25|2")]
    [InlineData("x", '\t', "1,25|2", "Decimal 1.25|2")]
    public void A_column_has_one_type(string header, char delimiter, string cells, string expected) =>
        Assert.Equal(expected, Values(Table(header, delimiter, cells).Clean()));

    [Theory]
    [InlineData(';', "2.000")]
    [InlineData('\t', "2,000")]
    public void A_number_that_could_mean_two_things_is_not_guessed(char delimiter, string cell)
    {
        Assert.Contains("ColumnTypes=\"x:int\"", Table("x", delimiter, cell).Message);
        Assert.Equal("Int32 2000", Values(Table("x", delimiter, cell, "ColumnTypes=x:int").Clean()));
        Assert.Equal("Decimal 2.000", Values(Table("x", delimiter, cell, "ColumnTypes=x:decimal").Clean()));
    }

    [Fact]
    public void Another_column_can_settle_what_a_mark_means() => Assert.Equal(2000, Read.Text("path;stock;price\nA;2.000;1,5").Clean().Single()["stock"]);

    [Fact]
    public void Columns_keeps_only_those_named_and_each_knows_its_position()
    {
        var taxonomy = Read.Text("a,path,b,c\n1,A,2,3", "Columns=C;1").Clean();
        Assert.Equal([("a", 1), ("c", 4)], taxonomy.Columns.Select(column => (column.Name, column.Position)));
        Assert.Equal(3, taxonomy.Single()["4"]);
        Assert.Throws<KeyNotFoundException>(() => taxonomy.Single()["b"]);
    }

    [Fact]
    public void Values_without_a_header_are_not_lost() =>
        Assert.Equal(["Extension", "Column 5"], Read.Text("Title,,,Extension,,\n,id,path,,,\n0,1,A,x,y,").Clean().Columns.Select(column => column.Name));

    private static Read Table(string header, char delimiter, string cells, params string[] options) =>
        Read.Text(RandomTree.Csv(cells.Split('|').Select((cell, i) => new[] { $"N{i}", cell }).Prepend(["path", header]), delimiter), options);

    private static string Values(Taxonomy<long> taxonomy) =>
        $"{taxonomy.Columns[0].Type.Name} {string.Join("|", taxonomy.Select(node => Convert.ToString(node[taxonomy.Columns[0].Name], CultureInfo.InvariantCulture)))}";
}
