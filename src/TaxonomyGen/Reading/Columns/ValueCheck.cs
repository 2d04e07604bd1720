using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Columns;

/// <summary>Finds the cells that do not fit their column's declared type, and the columns whose numbers can be read in two ways.</summary>
internal static class ValueCheck
{
    /// <summary>Finishes a message about a word such as <c>none</c> in an inherited column.</summary>
    private const string NoValueInDoubt =
        "could mean that there is no value, or that it is inherited. Give the node a value, or empty the cell to inherit one.";

    public static void Run(ReadContext context, FileDescription file)
    {
        ColumnOptions.Check(context, file);
        CheckIds(context, file);
        if (file.Roles.Order is { } order)
        {
            CheckOrder(context, file.Sheet, order);
        }

        foreach (var value in file.Values)
        {
            if (value.IsAmbiguous)
            {
                ReportAmbiguous(context, file.Sheet, value.Column);
            }
            else if (value.TypedBy != TypeSource.Cells || value.Column.Format.IsInherited)
            {
                CheckCells(context, file.Sheet, value.Column, value.TypedBy);
            }
        }
    }

    /// <summary>The warning for a column of references in a file that is read without its project.</summary>
    public static string ExplainUncheckedReference(TaxonomyColumn column) =>
        $"The column {Quote.Of(column.Name)} is of type {column.Format.Type}, but no other taxonomy is at hand when one file is read "
        + "alone. So its cells stay text and are not checked. The build checks them, and so does 'taxonomy check' on the project.";

    /// <summary>A column of ids gives no values, but its cells have to fit a declared type all the same.</summary>
    private static void CheckIds(ReadContext context, FileDescription file)
    {
        foreach (var (name, type) in context.Options.DeclaredTypes)
        {
            if (HeaderText.Find(file.Sheet.Headers, name) is { } column && HoldsIds(column))
            {
                var ids = new TaxonomyColumn(file.Sheet.Headers[column], column + 1, column, new ColumnFormat(type));
                CheckCells(context, file.Sheet, ids, TypeSource.Option);
            }
        }

        bool HoldsIds(int column) => column == file.Roles.Id || file.Roles.LevelIds.Contains(column);
    }

    private static void CheckOrder(ReadContext context, Sheet sheet, int column)
    {
        foreach (var cell in sheet.FilledCells(column).Where(IsNoNumber))
        {
            context.Report(Fault.RuleBroken, cell, () =>
                $"{context.Quoted(cell)} in column {Quote.Of(sheet.Headers[column])} is no number, "
                + $"which {context.OptionText("OrderColumn")} asks for. Correct the cell."
            );
        }

        bool IsNoNumber(Cell cell) =>
            !ValueText.IsNothing(context.Text[cell]) && NumberText.ReadWithEitherMark(context.Text[cell]) is null;
    }

    private static void CheckCells(ReadContext context, Sheet sheet, TaxonomyColumn column, TypeSource source)
    {
        if (column.Kind is ColumnKind.String or ColumnKind.List or ColumnKind.Reference)
        {
            return;
        }

        foreach (var cell in sheet.FilledCells(column.Index).Where(IsMisfit))
        {
            context.Report(Fault.RuleBroken, cell, () => $"{context.Quoted(cell)} in column {Quote.Of(column.Name)} {Explain(cell)}");
        }

        string Explain(Cell cell) =>
            column.Kind switch
            {
                _ when ValueText.IsNothing(context.Text[cell]) => NoValueInDoubt,
                ColumnKind.Date => DateText.Explain(context.Text.String(cell)),
                ColumnKind.Enum => ExplainMember(context, column.Format.Type, cell),
                _ => $"is not of type {column.Format.Type}, {Advice(cell)}",
            };

        string Advice(Cell cell)
        {
            if (source == TypeSource.Option)
            {
                return $"which {context.OptionText("ColumnTypes")} asks for. Correct the cell or the type.";
            }

            var wider = NumberText.Read(context.Text[cell], column.Format.DecimalComma) is null ? ColumnType.String : ColumnType.Decimal;
            var pin = $"{RoleOptions.NameOf(sheet.Headers, column.Index)}:{wider}";
            return "which the lock has for it. Correct the cell, or to change the type set: "
                + context.OptionText(nameof(TaxonomyOptions.ColumnTypes), pin);
        }

        bool IsMisfit(Cell cell) => !column.Format.MeansNoValue(context.Text[cell]) && column.Format.Read(context.Text[cell]) is null;
    }

    private static string ExplainMember(ReadContext context, ColumnType type, Cell cell)
    {
        var members = type.Members.Where(member => member.Length > 0).ToList();
        return $"is not one of {Quote.List(members)}.{NearestText.Suggest(context.Text.String(cell), members)} "
            + $"Correct the cell, or add a member at the end of the enum in {context.OptionText("ColumnTypes")}.";
    }

    private static void ReportAmbiguous(ReadContext context, Sheet sheet, TaxonomyColumn column)
    {
        var cell = sheet.FilledCells(column.Index).First(cell => context.Text[cell].IndexOfAny('.', ',') >= 0);
        context.Report(Fault.RuleBroken, cell, () =>
            $"The mark in {context.Quoted(cell)} in column {Quote.Of(column.Name)} could group thousands or start decimals. "
            + $"Say which with {context.OptionText("DecimalMark")}, or with {Typed("int")} or {Typed("decimal")}; "
            + $"or keep the text with {Typed("string")}."
        );

        string Typed(string type) => context.OptionText("ColumnTypes", $"{RoleOptions.NameOf(sheet.Headers, column.Index)}:{type}");
    }
}
