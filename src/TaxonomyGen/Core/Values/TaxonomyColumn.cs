using TaxonomyGen.Core.Values;

namespace TaxonomyGen;

/// <summary>A column of values: any column of the file that does not state the tree itself.</summary>
public sealed class TaxonomyColumn
{
    internal TaxonomyColumn(string name, int position, int index, Type type, bool decimalComma)
    {
        Name = name;
        Position = position;
        Index = index;
        Type = type;
        DecimalComma = decimalComma;
        Meaning = ColumnMeanings.Of(name, type);
        Language = ColumnMeanings.LanguageOf(name);
    }

    /// <summary>The header, as the file spells it.</summary>
    public string Name { get; }

    /// <summary>The column's number in the file, counted from 1.</summary>
    public int Position { get; }

    /// <summary>
    /// The type of its values: <see cref="bool"/>, <see cref="int"/>, <see cref="long"/>, <see cref="decimal"/> or
    /// <see cref="string"/>.
    /// </summary>
    public Type Type { get; }

    /// <summary>Where its cells are in the tree's table.</summary>
    internal int Index { get; }

    internal bool DecimalComma { get; }

    internal ColumnMeaning Meaning { get; }

    /// <summary>For a column of labels, a tag such as <c>fr-FR</c>.</summary>
    internal string? Language { get; }

    /// <summary>Whether the column speaks to the generator or the lock, instead of holding values for a program.</summary>
    internal bool SteersNamesOrIds => Meaning is ColumnMeaning.Identifier or ColumnMeaning.Formerly;

    /// <summary>The column's name.</summary>
    public override string ToString() => Name;

    /// <summary>A cell's value as <see cref="Type"/>, or null if it has none.</summary>
    internal object? Read(ReadOnlySpan<char> cell)
    {
        if (Type == typeof(string))
        {
            return cell.IsEmpty ? null : cell.ToString();
        }

        if (Type == typeof(bool))
        {
            return Spellings.Flag(cell);
        }

        var number = NumberText.Read(cell, DecimalComma);
        return number is null || Type == typeof(decimal) ? number : AsWholeNumber(number.Value);
    }

    private object? AsWholeNumber(decimal number)
    {
        if (number != decimal.Truncate(number))
        {
            return null;
        }

        if (Type == typeof(int))
        {
            return number is >= int.MinValue and <= int.MaxValue ? decimal.ToInt32(number) : null;
        }

        return number is >= long.MinValue and <= long.MaxValue ? decimal.ToInt64(number) : null;
    }
}
