using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Columns;
using TaxonomyGen.Reading.Detection;
using TaxonomyGen.Reading.Detection.Scoring;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Reading.TreeBuilding;
using TaxonomyGen.Reading.Validation;

namespace TaxonomyGen.Reading.Pipeline;

/// <summary>The pipeline from text to tree, which the compiler, the tool and run-time loading share.</summary>
internal static class TaxonomyReader
{
    public static ReadResult Read(ReadRequest request)
    {
        request = request with { Source = MergeMarkers.Remove(request.Source) };
        if (request is { Source.Conversion.DeprecatedColumn: { } deprecated, Options.DeprecatedColumn: null })
        {
            request = request with { Options = request.Options.Copy() };
            request.Options.DeprecatedColumn = deprecated;
        }

        if (request.Lock is not { } input)
        {
            return Attempt(request, content: null, LockedReading.None);
        }

        var content = LockReader.Read(input, request.Cancellation);
        var reading = input.KeepsBranch ? content.Reading : content.Reading.WithoutBranch();
        if (request.FindSheet is not null)
        {
            return Attempt(request, content, LockedReading.None);
        }

        var result = new LockedFileReader(content, (one, locked) => Attempt(request, locked, one)).Choose(reading);
        return LockedReading.StatesLayout(request.Options) ? result with { IsLayoutChosen = true } : result;
    }

    private static ReadResult Attempt(ReadRequest given, LockContent? content, LockedReading reading)
    {
        var request = given with { Options = reading.AddTo(given.Options) };
        var context = Start(request);
        try
        {
            return Run(context, request, content, reading.Columns);
        }
        catch (ReadFailedException e)
        {
            // For a skipped or unreadable file, only the cause is reported. Other diagnostics would mislead.
            return FindSoleCause(request, e.Diagnostic) is { } cause ? Fail(Start(request), cause) : Fail(context, e.Diagnostic);
        }
    }

    private static ReadResult Run(ReadContext context, ReadRequest request, LockContent? content, IReadOnlyList<KnownColumn> known)
    {
        var (file, built) = ReadTree(context, request, known);
        var locked = content is null ? null : LockCheck.Run(context, file, built, request.Lock!, content);
        var whole = locked?.Whole ?? built;
        new RuleCheck(context, file.Sheet, whole).Check(request.Rules);
        var tree = BranchCutter.Cut(context, ColumnCutter.Cut(context, file.Sheet, whole));
        foreach (var column in tree.Columns.Where(column => column.Kind == ColumnKind.Reference && !request.ResolvesReferences))
        {
            var header = file.Sheet.HeaderCell(column.Index);
            context.Report(Fault.ReferenceNotChecked, header, () => ValueCheck.ExplainUncheckedReference(column));
        }

        return new ReadResult(context) { Tree = tree, Whole = whole, Description = file, Lock = locked };
    }

    private static (FileDescription File, Tree Tree) ReadTree(ReadContext given, ReadRequest request, IReadOnlyList<KnownColumn> known)
    {
        var choice = new Competition(given, FindSheet(given, request)).Run();
        var context = choice.Context;
        var reading = LayoutReading.For(context, choice.Sheet);
        var pins = ReadingOptions.Of(context, reading);
        var guess = new GuessReport(choice, reading.Sheet, pins);
        if (request.MayBeForeign && choice.Reason == ChoiceReason.Content)
        {
            throw guess.ToSkipException();
        }

        ReportFaultsOfText(context, request, reading.Sheet);
        var sheet = ColumnNames.Settle(context, reading.Sheet);
        HtmlEntities.WarnOfFirst(context, sheet);
        var values = new ColumnTyper(context, sheet, known).Find();
        var file = new FileDescription(sheet, values, pins) { HasPaths = reading.Syntax is not null };
        Tree? tree = null;
        try
        {
            var graph = Validator.Validate(context, sheet, reading.Read(context));
            ValueCheck.Run(context, file);
            tree = TreeBuilder.Build(context, file, graph);
            return (file, tree);
        }
        finally
        {
            // A guess is shown even if it ends in a refusal, because it may be the cause.
            guess.Report(tree);
        }
    }

    private static ReadContext Start(ReadRequest request) =>
        ReadContext.Start(request.File, request.Source.ToStore(), request.Options, request.Formatter, request.Cancellation) with
        {
            IsParentElsewhere = request.IsParentElsewhere,
            ConvertedTo = request.Source.Conversion?.Extension,
        };

    private static Sheet FindSheet(ReadContext context, ReadRequest request)
    {
        // An oversized file that is not marked is still examined, because its start may show that it is not a taxonomy.
        var undecoded = request.Source.ProblemFor(request.Formatter);
        var isTooLarge = undecoded?.Fault == Fault.PastLimit && !request.MayBeForeign;
        if (undecoded is not null && (request.Source.Text.Length == 0 || isTooLarge))
        {
            throw new ReadFailedException(undecoded);
        }

        var sheet = (request.FindSheet ?? SheetFinder.Find)(context);
        if (sheet.Rows.Length == 0 && !request.MayBeEmpty && sheet.Roles.AreCompleteFor(sheet.Layout))
        {
            const string Message = "The file has no nodes. Add a row for each of them.";
            var noNodes = new PendingDiagnostic(Fault.NotRecognised, default, Message);
            throw new ReadFailedException(sheet.Problems.ElementAtOrDefault(0) ?? noNodes);
        }

        if (context.Options.Unescape == TaxonomyEscaping.Html)
        {
            HtmlEntities.Decode(context.Text, sheet);
        }

        return PastedRows.Remove(context, RowFilter.Apply(context, sheet));
    }

    private static void ReportFaultsOfText(ReadContext context, ReadRequest request, Sheet sheet)
    {
        foreach (var fault in request.Source.FaultsFor(request.Formatter).Concat(sheet.Problems))
        {
            if (fault.Fault == Fault.PastLimit)
            {
                throw new ReadFailedException(fault);
            }

            context.Diagnostics.Report(fault);
        }
    }

    private static PendingDiagnostic? FindSoleCause(ReadRequest request, PendingDiagnostic failure)
    {
        if (request.MayBeForeign && failure.Fault == Fault.NotRecognised)
        {
            var message =
                $"{Quote.Of(Path.GetFileName(request.File))} is not a taxonomy and was skipped. "
                + $"If it is not meant as one, set Taxonomy=\"false\" on it. If it is: {failure.Message}";
            return new PendingDiagnostic(Fault.Skipped, default, message);
        }

        return request.Source.ProblemFor(request.Formatter) is { Fault: not Fault.NotUnicode } undecoded
            ? undecoded
            : request.Source.UnreadableParts.ElementAtOrDefault(0);
    }

    private static ReadResult Fail(ReadContext context, PendingDiagnostic failure)
    {
        context.Diagnostics.Report(failure);
        return new ReadResult(context) { Failure = failure };
    }
}
