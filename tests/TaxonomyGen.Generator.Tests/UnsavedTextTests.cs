using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace TaxonomyGen.Tests;

/// <summary>A file in a code page, as editors and the compiler hand it over.</summary>
public sealed class UnsavedTextTests : IDisposable
{
    private const string Saved = "path\n食品\n";
    private const string Edited = Saved + "飲料\n";

    private static readonly Encoding ShiftJis = CodePagesEncodingProvider.Instance.GetEncoding("shift_jis")!;

    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData("utf-8")]
    [InlineData("iso-8859-1")]
    [InlineData("shift_jis")]
    public void Saved_text_is_read_in_the_files_encoding_however_it_was_opened(string opened) =>
        Assert.Equal(["食品"], Build(OpenedAs(opened, Saved)).Classes().Keys);

    [Theory]
    [InlineData("iso-8859-1")]
    [InlineData("shift_jis")]
    public void An_edit_is_seen_before_it_is_saved(string opened) => Assert.Equal(["食品", "飲料"], Build(OpenedAs(opened, Edited)).Classes().Keys);

    [Fact]
    public void An_edit_is_seen_where_the_editor_sends_Unicode() => Assert.Equal(["食品", "飲料"], Build(SourceText.From(Edited, Encoding.UTF8)).Classes().Keys);

    [Fact]
    public void An_edit_that_would_lose_characters_is_an_error() => Assert.Equal("TAX010", Build(OpenedAs("utf-8", Saved + "Tea\n")).Faults);

    public void Dispose() => _folder.Dispose();

    private static SourceText OpenedAs(string name, string text)
    {
        var encoding = name == "shift_jis" ? ShiftJis : Encoding.GetEncoding(name);
        return SourceText.From(encoding.GetString(ShiftJis.GetBytes(text)), encoding);
    }

    private Built Build(SourceText buffer)
    {
        AdditionalText file = new InMemoryFile(_folder.Write("goods.csv", ShiftJis.GetBytes(Saved)), buffer, "Encoding=shift_jis");
        return new Built([file]);
    }
}
