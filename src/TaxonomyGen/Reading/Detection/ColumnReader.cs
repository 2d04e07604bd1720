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

        var evidence = Gather();
        var commas = evidence.Any(found => found.Cells.ProvesDecimalCommas);
        var points = evidence.Any(found => found.Cells.ProvesDecimalPoints);
        return evidence.ConvertAll(found =>
        {
            var name = sheet.Headers[found.Column];
            var isDeclared = declared.TryGetValue(found.Column, out var type);
            var decimalComma = DecimalComma(found.Cells, commas == points ? null : commas, type);
            var isText = ColumnMeanings.IsText(name) || sheet.TextColumns.Contains(found.Column);
            var column = new TaxonomyColumn(
                name,
                found.Column + 1,
                found.Column,
                type ?? (isText ? typeof(string) : found.Cells.Infer(decimalComma)),
                decimalComma == true
            );
            if (isDeclared && type != typeof(string))
            {
                CheckCells(column);
            }
            else if (!isDeclared && !isText && decimalComma is null && found.Cells.IsAmbiguous)
            {
                ReportAmbiguous(column);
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
            : columns.FindAll(column =>
                kept.Contains(column.Index) || column.Meaning is ColumnMeaning.Identifier or ColumnMeaning.Formerly
            );
    }

    /// <summary>Row by row, because fetching a row's text from memory costs more than judging its cells.</summary>
    private List<(int Column, ColumnEvidence Cells)> Gather()
    {
        (int Column, ColumnEvidence Cells)[] evidence =
        [
            .. sheet.ValueColumns.Select(column => (column, new ColumnEvidence(sheet.Headers[column]))),
        ];
        foreach (var row in sheet.Rows)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var cells = sheet.Table[row];
            for (var i = 0; i < evidence.Length && evidence[i].Column < cells.Length; i++)
            {
                if (!evidence[i].Cells.IsSettledAsText)
                {
                    evidence[i].Cells.Add(context.Text[cells[evidence[i].Column]]);
                }
            }
        }

        return [.. evidence];
    }

    /// <summary>Whether the column's numbers have decimal commas, or null if it would be a guess.</summary>
    /// <param name="cells">The column.</param>
    /// <param name="otherColumns">The answer for the file's other columns, if they give one.</param>
    /// <param name="declared">The type that <c>ColumnTypes</c> gives the column, if any.</param>
    private bool? DecimalComma(ColumnEvidence cells, bool? otherColumns, Type? declared) =>
        sheet.Delimiter switch
        {
            // Here "1,5" is as likely a list as a number.
            ',' when cells.ProvesDecimalCommas && declared is null => null,
            _ when !cells.IsAmbiguous => cells.ProvesDecimalCommas,
            _ when declared == typeof(int) || declared == typeof(long) => !cells.HasCommas,
            ',' => false,
            _ when otherColumns is not null => otherColumns,
            _ when declared is not null || cells.HasCommas == (sheet.Delimiter == ';') => cells.HasCommas,
            _ => null,
        };

    private void CheckCells(TaxonomyColumn column)
    {
        foreach (
            var cell in sheet
                .FilledCells(column.Index)
                .Where(cell => !Spellings.IsNothing(context.Text[cell]) && column.Read(context.Text[cell]) is null)
        )
        {
            context.Report(
                Fault.RuleBroken,
                cell,
                () =>
                    $"{context.Quoted(cell)} in column {Quote.Of(column.Name)} is not of type "
                    + $"{OptionReader.WordFor(column.Type)}, which ColumnTypes asks for. Correct the cell or the type."
            );
        }
    }

    private void ReportAmbiguous(TaxonomyColumn column)
    {
        var cell = sheet.FilledCells(column.Index).First(cell => context.Text[cell].IndexOfAny('.', ',') >= 0);
        context.Report(
            Fault.RuleBroken,
            cell,
            () =>
                $"The mark in {context.Quoted(cell)} in column {Quote.Of(column.Name)} could group thousands or start decimals. "
                + $"Say which with ColumnTypes=\"{column.Name}:int\" or \"{column.Name}:decimal\", or keep the text with "
                + $"\"{column.Name}:string\"."
        );
    }
}
