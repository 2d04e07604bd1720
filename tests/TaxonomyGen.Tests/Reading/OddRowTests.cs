namespace TaxonomyGen.Tests;

/// <summary>Rows that give a sound tree, but most likely not the one that was meant.</summary>
public class OddRowTests
{
    private const string Shop = "id,path\n20,Yard\n21,Yard > Rakes\n22,Yard > Hoses\n23,Yard > Pots\n";

    [Theory]
    [InlineData($"{Shop}2O4,Yard > Seeds", 6, 1, "'2O4' is no plain number")]
    [InlineData($"{Shop}024,Yard > Seeds", 6, 1, "ColumnTypes=\"id:string\"")]
    [InlineData($"{Shop},Yard > Seeds", 6, 1, "'Seeds' has no id")]
    [InlineData($"{Shop}24,Yard/Seeds", 6, 4, "and not with '/'")]
    [InlineData("path\nYard\nYard|Pots\nYard > Pots > Clay\nYard|Rakes", 4, 1, "and not with '>'")]
    [InlineData($"{Shop}24,Grand Total", 6, 4, "looks like the total")]
    [InlineData("l1,l2,Menge\nHof,Harken,3\nHof,Töpfe,10\nHaus,Tassen,4\nHaus,Teller,8\nSumme,,25", 6, 1, "'Summe' is read as a category")]
    [InlineData("l1,l2\nGarden,Rakes\nGarden,Hoses\nGadren,Pots", 4, 1, "Did you mean 'Garden' (line 2)?")]
    [InlineData("l1,l2,l3\nYard,Planters,\nYard,Planter,Clay", 3, 6, "Did you mean 'Planters' (line 2)?")]
    [InlineData("name,parent\nЧашки,Посуда\nБлюдца,Посуда\nВилки,Посда", 4, 7, "Did you mean 'Посуда'")]
    public void An_odd_row_gets_a_warning_at_its_cell(string text, int line, int column, string says)
    {
        var found = Assert.Single(Read.Text(text).Diagnostics);
        Assert.Equal(("TAX025", TaxonomySeverity.Warning, line, column), (found.Id, found.Severity, found.Line, found.Column));
        Assert.Contains(says, found.Message);
    }

    [Theory]
    [InlineData($"{Shop}x1,Yard > Seeds", "ColumnTypes=id:string")]
    [InlineData("id,path\n1,Yard\n2,Yard > Rakes\nx3,Yard > Hoses")]
    [InlineData("id,l1,l2\n,Yard,\n1,Yard,Rakes\n2,Yard,Hoses\n3,Yard,Pots\n4,Yard,Seeds")]
    [InlineData("path\nAudio\nAudio/Video\nYard\nYard > Rakes\nYard > Rakes/Hoes\nYard > Pots")]
    [InlineData("path\nSports\nSports > Total\nTotal\nTotal > Recall")]
    [InlineData("l1,l2\nHats,Caps\nHats,Fezzes\nHams,Parma\nGrade 1,Maths\nGrade 1,Art\nGrade 2,Music\nCoats,Wool\nCoats,Rain\nBoats,Oars")]
    [InlineData("l1,l2\nAustria,Graz\nAustria,Linz\nAustralia,Perth\nVitamin A,Drops\nVitamin A,Pills\nVitamin C,Tabs")]
    public void A_sound_file_gets_none(string text, params string[] options) => Assert.Equal("", Read.Text(text, options).Faults);

    [Theory]
    [InlineData("id,path\n1,Yard\n2b,Yard > Rakes", "ColumnTypes=id:long")]
    [InlineData("id,parent,name\n1,,Yard\n3000000000,1,Rakes", "ColumnTypes=id:int")]
    [InlineData("a,l1,b,l2\n1,Yard,2,Pots\n1,Yard,x,Rakes", "ColumnTypes=b:int", "LevelIdColumns=a,b")]
    public void The_type_of_an_id_column_is_enforced(string text, params string[] options) =>
        Assert.Equal("TAX017:3", Read.Text(text, options).Faults);
}
