using TaxonomyGen.Layouts;
using TaxonomyGen.Options;

namespace TaxonomyGen.Columns;

/// <summary>Gives each column of values its one type.</summary>
internal sealed class ColumnReader(ReadContext context, Sheet sheet)
{
    public List<TaxonomyColumn> Read()
    {
        var declared = new Dictionary<int, Type>();
        foreach (var pair in context.Options.ColumnTypes.Where(pair => OptionReader.IsColumnType(pair.Value)))
        {
            declared[sheet.Require("ColumnTypes", pair.Key)] = pair.Value;
        }

        var evidence = sheet.ValueColumns.Select(column => (Column: column, Cells: Gather(column))).ToList();
        var commas = evidence.Any(found => found.Cells.ProvesDecimalCommas);
        var points = evidence.Any(found => found.Cells.ProvesDecimalPoints);
        return evidence.ConvertAll(found =>
        {
            var name = sheet.Headers[found.Column];
            var decimalComma = DecimalComma(found.Cells, commas == points ? null : commas);
            var isDeclared = declared.TryGetValue(found.Column, out var type);
            type ??= ColumnMeanings.IsText(name) || sheet.TextColumns.Contains(found.Column) ? typeof(string) : found.Cells.Infer(decimalComma);
            var column = new TaxonomyColumn(name, found.Column + 1, found.Column, type, decimalComma ?? found.Cells.ProvesDecimalCommas);
            if (isDeclared && type != typeof(string))
            {
                CheckCells(column, decimalComma is null && found.Cells.IsAmbiguous);
            }

            return column;
        });
    }

    /// <summary>The columns that the <c>Columns</c> option keeps. Those that steer names and ids always stay.</summary>
    public List<TaxonomyColumn> Keep(List<TaxonomyColumn> columns)
    {
        var kept = context.Options.Columns.Select(name => sheet.Require("Columns", name)).ToHashSet();
        return kept.Count == 0
            ? columns
            : columns.FindAll(column => kept.Contains(column.Index) || column.Meaning is ColumnMeaning.Identifier or ColumnMeaning.Formerly);
    }

    private ColumnEvidence Gather(int column)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var evidence = new ColumnEvidence(sheet.Headers[column]);
        foreach (var row in sheet.Rows)
        {
            evidence.Add(context.Text[sheet.Table[row, column]]);
            if (evidence.IsSettledAsText)
            {
                break;
            }
        }

        return evidence;
    }

    /// <summary>Whether the column's numbers have decimal commas, or null if it would be a guess.</summary>
    /// <param name="cells">The column.</param>
    /// <param name="otherColumns">The answer for the file's other columns, if they give one.</param>
    private bool? DecimalComma(ColumnEvidence cells, bool? otherColumns) => sheet.Delimiter switch
    {
        // Here "1,5" is as likely a list as a number.
        ',' => cells.ProvesDecimalCommas ? null : false,
        _ when !cells.IsAmbiguous => cells.ProvesDecimalCommas,
        _ when otherColumns is not null => otherColumns,
        ';' => cells.HasCommas,
        _ => cells.HasCommas ? null : false,
    };

    private void CheckCells(TaxonomyColumn column, bool ambiguous)
    {
        foreach (var row in sheet.Rows)
        {
            var cell = sheet.Table[row, column.Index];
            var text = context.Text[cell];
            if (ambiguous ? text.Contains(',') : !Spellings.IsNothing(text) && column.Read(text) is null)
            {
                context.Report(Fault.RuleBroken, cell, () => ambiguous
                    ? $"The comma in {context.Quoted(cell)} in column {Quote.Of(column.Name)} could mark thousands or decimals. Write the number with a decimal point and no commas."
                    : $"{context.Quoted(cell)} in column {Quote.Of(column.Name)} is not of type {OptionReader.WordFor(column.Type)}, which ColumnTypes asks for. Correct the cell or the type.");
            }
        }
    }
}
