using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Columns;

/// <summary>Gives each column of values its one type, and its decimal mark.</summary>
internal sealed class ColumnTyper(ReadContext context, Sheet sheet, IReadOnlyList<KnownColumn> locked)
{
    private readonly ILookup<string, KnownColumn> _locked = locked.ToLookup(column => HeaderText.Key(column.Name));
    private readonly ColumnOptions _options = new(context.Options, sheet);

    public List<ValueColumn> Find()
    {
        var evidence = Gather();
        var provesCommas = evidence.Exists(found => found.ProvesDecimalCommas);
        var provesPoints = evidence.Exists(found => found.ProvesDecimalPoints);
        bool? commasElsewhere = provesCommas == provesPoints ? null : provesCommas;
        return evidence.ConvertAll(cells => Decide(cells, _options.TypeOf(cells.Column), commasElsewhere));
    }

    /// <summary>Examines the cells row by row, which is faster than column by column because of the processor's cache.</summary>
    private List<ColumnEvidence> Gather()
    {
        ColumnEvidence[] evidence = [.. sheet.ValueColumns.Select(column => new ColumnEvidence(column, sheet.Headers[column]))];
        foreach (var row in sheet.Rows)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var cells = sheet.Table[row];
            for (var i = 0; i < evidence.Length && evidence[i].Column < cells.Length; i++)
            {
                if (!evidence[i].IsSettledAsText)
                {
                    evidence[i].Add(context.Text[cells[evidence[i].Column]]);
                }
            }
        }

        return [.. evidence];
    }

    private ValueColumn Decide(ColumnEvidence cells, ColumnType? declared, bool? commasElsewhere)
    {
        var name = sheet.Headers[cells.Column];
        var known = _locked[HeaderText.Key(name)].FirstOrDefault();
        var lockedMark = context.Options.DecimalMark is null ? known?.DecimalComma : null;
        var decimalComma = lockedMark ?? DecimalComma(cells, commasElsewhere, declared);
        if (declared is not null)
        {
            return Typed(cells, declared, TypeSource.Option, decimalComma);
        }

        // This column may mix "true" with messages, and gain its first message at any time.
        if (_options.Deprecates(cells.Column) && known?.Type?.CanBeInferred != false)
        {
            return Typed(cells, cells.Infer(decimalComma), TypeSource.Cells, decimalComma);
        }

        if (known?.Type is { } lockedType && IsKept(cells.Column))
        {
            var isAmbiguous = lockedType.IsNumber && decimalComma is null && cells.IsAmbiguous;
            decimalComma ??= cells.ProvesDecimalCommas;
            return Typed(cells, lockedType, TypeSource.Lock, decimalComma) with { IsAmbiguous = isAmbiguous };
        }

        if (ColumnMeanings.IsText(name) || sheet.TextColumns.Contains(cells.Column))
        {
            return Typed(cells, ColumnType.String, TypeSource.Cells, decimalComma);
        }

        var type = cells.Infer(decimalComma);
        if (IsKept(cells.Column))
        {
            WarnOfDoubts(cells, type, decimalComma, commasElsewhere);
        }

        return Typed(cells, type, TypeSource.Cells, decimalComma) with
        {
            IsAmbiguous = decimalComma is null && cells.IsAmbiguous,
        };
    }

    private ValueColumn Typed(ColumnEvidence cells, ColumnType type, TypeSource source, bool? decimalComma)
    {
        var name = sheet.Headers[cells.Column];
        var isSettled = source != TypeSource.Cells || cells.HasValues;
        var showsMark = cells.HasMarks && type.IsNumber;
        var format = _options.FormatOf(cells.Column, name, type) with
        {
            DecimalComma = decimalComma == true,
            DatePattern = type == ColumnType.Date ? FindDatePattern(cells.Column) : null,
            HoldsArrays = sheet.ArrayColumns.Contains(cells.Column),
        };
        return new ValueColumn(
            new TaxonomyColumn(name, cells.Column + 1, cells.Column, format),
            source,
            IsAmbiguous: false,
            new KnownColumn(name, isSettled ? type : null, showsMark ? decimalComma : null)
        );
    }

    private string? FindDatePattern(int column) => DateText.FindPattern(sheet.FilledCells(column).Select(context.Text.String));

    private bool IsKept(int column) =>
        context.Options.Columns.Count == 0 || context.Options.Columns.Any(name => HeaderText.Find(sheet.Headers, name) == column);

    private void WarnOfDoubts(ColumnEvidence cells, ColumnType type, bool? decimalComma, bool? commasElsewhere)
    {
        var hasCommas = context.Options.DecimalMark is null ? cells.LeansToCommas : decimalComma == true;
        if (type != ColumnType.Bool && cells.HasOddFlags)
        {
            WarnOfOddCells(cells.Column, "Boolean", type, cell => ValueText.Flag(cell) is null);
        }
        else if (type == ColumnType.String && cells.HasOddNumbers(hasCommas))
        {
            // Codes such as 007 among numbers are text on purpose.
            WarnOfOddCells(cells.Column, "number", type, cell =>
                NumberText.Read(cell, hasCommas) is null && !cell.All(c => char.IsAsciiDigit(c))
            );
        }
        else if (context.Options.DecimalMark is null && IsContested(cells, commasElsewhere))
        {
            var cell = Array.Find(sheet.FilledCells(cells.Column), cell => context.Text[cell].IndexOfAny('.', ',') >= 0);
            var mark = decimalComma == true ? "comma" : "point";
            context.Report(Fault.Guessed, cell, () =>
                $"{context.Quoted(cell)} is read as {ValueText.Plain(NumberText.Read(context.Text[cell], decimalComma == true))}, but "
                + $"the delimiter and the numbers in another column, such as {OtherNumber(cells)}, speak for different decimal marks. "
                + $"Make the columns agree, or set: {context.OptionText(nameof(TaxonomyOptions.DecimalMark), mark)}"
            );
        }
    }

    private void WarnOfOddCells(int column, string expected, ColumnType type, Func<string, bool> isOdd)
    {
        var pin = context.OptionText(nameof(TaxonomyOptions.ColumnTypes), $"{RoleOptions.NameOf(sheet.Headers, column)}:{type}");
        foreach (
            var cell in sheet
                .FilledCells(column)
                .Where(cell => !ValueText.IsNothing(context.Text[cell]) && isOdd(context.Text.String(cell)))
        )
        {
            context.Report(Fault.OddCell, cell, () =>
                $"{context.Quoted(cell)} is no {expected}, unlike the rest of column {Quote.Of(sheet.Headers[column])}, "
                + $"so the whole column is of type {type}. Correct the cell, or set: {pin}"
            );
        }
    }

    /// <summary>Whether the delimiter suggests decimal commas while another column proves decimal points.</summary>
    private bool IsContested(ColumnEvidence cells, bool? commasElsewhere) =>
        cells is { IsAmbiguous: true, HasCommas: true } && sheet.Delimiter == ';' && commasElsewhere == false;

    private string OtherNumber(ColumnEvidence contested)
    {
        var others = sheet
            .ValueColumns.Where(column => column != contested.Column)
            .SelectMany(column => sheet.FilledCells(column));
        return context.Quoted(
            others.FirstOrDefault(cell =>
                NumberText.Read(context.Text[cell], decimalComma: false) is not null
                && NumberText.Read(context.Text[cell], decimalComma: true) is null
            )
        );
    }

    /// <summary>Whether the column's numbers have decimal commas, or null if it would be a guess.</summary>
    /// <param name="cells">The column.</param>
    /// <param name="commasElsewhere">The answer for the file's other columns, if they give one.</param>
    /// <param name="declared">The type that <c>ColumnTypes</c> gives the column, if any.</param>
    private bool? DecimalComma(ColumnEvidence cells, bool? commasElsewhere, ColumnType? declared)
    {
        if (context.Options.DecimalMark is { } mark)
        {
            return mark == TaxonomyDecimalMark.Comma;
        }

        // In a comma-separated file, "1,5" is as likely to be a list as a number.
        if (sheet.Delimiter == ',' && cells.ProvesDecimalCommas && declared is null)
        {
            return null;
        }

        if (!cells.IsAmbiguous)
        {
            return cells.ProvesDecimalCommas;
        }

        // In a whole number, the mark groups thousands.
        if (declared == ColumnType.Int || declared == ColumnType.Long)
        {
            return !cells.HasCommas;
        }

        if (sheet.Delimiter == ',')
        {
            return false;
        }

        if (IsContested(cells, commasElsewhere))
        {
            return true;
        }

        // Spreadsheets that write decimal commas save with semicolons.
        var suitsDelimiter = cells.HasCommas == (sheet.Delimiter == ';');
        return commasElsewhere ?? (declared is not null || suitsDelimiter ? cells.HasCommas : null);
    }
}
