using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Columns;

/// <summary>A column of values as it was when the file was locked.</summary>
/// <param name="Name">Its header.</param>
/// <param name="Type">Its type, or null if it had no values.</param>
/// <param name="DecimalComma">How its numbers were written, or null if none showed that.</param>
internal sealed record KnownColumn(string Name, ColumnType? Type, bool? DecimalComma);
