using TaxonomyGen.Core.Values;

namespace TaxonomyGen;

/// <summary>A column of values: any column of the file that does not state the tree itself.</summary>
public sealed class TaxonomyColumn
{
    internal TaxonomyColumn(string name, int position, int index, ColumnFormat format)
    {
        Name = name;
        Position = position;
        Index = index;
        Format = format;
        Language = Kind == ColumnKind.String ? LanguageTags.OfLabelHeader(name) : LanguageTags.OfPlainLabelHeader(name);
        SlugLanguage = LanguageTags.OfSlugHeader(name);
        Meaning = Language is not null && LanguageTags.IsCommon(Language) ? ColumnMeaning.Label : ColumnMeanings.Of(name, format.Type);
    }

    /// <summary>The header, as the file spells it.</summary>
    public string Name { get; }

    /// <summary>The column's number in the file, counted from 1.</summary>
    public int Position { get; }

    /// <summary>
    /// The type of its values: <see cref="bool"/>, <see cref="int"/>, <see cref="long"/>, <see cref="decimal"/> or
    /// <see cref="string"/>. For a date it is <c>DateOnly</c>, or <see cref="DateTime"/> before .NET 8. For a list it is an
    /// <see cref="IReadOnlyList{T}"/> of strings. A member of an enum is its text. A reference is the <see cref="long"/> id of
    /// the other node in a generated taxonomy, and the cell's text in one that was loaded.
    /// </summary>
    public Type Type => Format.ReferencedIds is null ? Format.Type.ValueType : typeof(long);

    /// <summary>Where its cells are in the tree's table.</summary>
    internal int Index { get; }

    internal ColumnFormat Format { get; }

    internal ColumnKind Kind => Format.Type.Kind;

    internal ColumnMeaning Meaning { get; }

    /// <summary>For a column of labels, a tag such as <c>fr-FR</c>.</summary>
    internal string? Language { get; }

    /// <summary>For a column such as <c>slug_de</c>, its tag.</summary>
    internal string? SlugLanguage { get; }

    /// <summary>Whether the column is <c>identifier</c> or <c>formerly</c>, which hold instructions and not values.</summary>
    internal bool HoldsInstructions => Meaning is ColumnMeaning.Identifier or ColumnMeaning.Formerly;

    /// <summary>The column's name.</summary>
    public override string ToString() => Name;

    /// <summary>Whether a name in an option refers to this column, by header or by number.</summary>
    internal bool IsCalled(string name) =>
        HeaderText.Key(name) == HeaderText.Key(Name) || (HeaderText.IsNumber(name, out var position) && position == Position);

    internal TaxonomyColumn With(ColumnFormat format) => new(Name, Position, Index, format);
}
