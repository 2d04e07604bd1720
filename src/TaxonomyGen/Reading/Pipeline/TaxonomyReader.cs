using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Columns;
using TaxonomyGen.Reading.Detection;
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
        if (request.Lock is not { } input)
        {
            return Attempt(request, content: null, LockedReading.None);
        }

        var content = LockReader.Read(input, request.Cancellation);
        var reading = input.KeepsBranch ? content.Reading : content.Reading.WithoutBranch();
        return request.FindSheet is null
            ? new ReadingChoice(content, one => Attempt(request, content, one)).Choose(reading)
            : Attempt(request, content, LockedReading.None);
    }

    private static ReadResult Attempt(ReadRequest given, LockContent? content, LockedReading reading)
    {
        var request = given with { Options = reading.AddTo(given.Options) };
        var context = Start(request);
        try
        {
            return Run(context, request, content, reading.Columns);
        }
        catch (RefusedException e)
        {
            // Whatever else was found in somebody else's file, or in what is left of an unreadable one, would only mislead.
            return FindSoleCause(request, e.Refusal) is { } cause ? Refuse(Start(request), cause) : Refuse(context, e.Refusal);
        }
    }

    private static ReadResult Run(
        ReadContext context,
        ReadRequest request,
        LockContent? content,
        IReadOnlyList<KnownColumn> known
    )
    {
        var file = Detector.Describe(context, FindSheet(context, request), known);
        var entries = LayoutReaders.Read(context, file);
        var graph = Validator.Validate(context, file, entries);
        var built = TreeBuilder.Build(context, file, graph);
        var locked = content is null ? null : LockCheck.Run(context, built, request.Lock!, content);
        var whole = locked?.Whole ?? built;
        new TeamRules(context, file.Sheet, whole).Check(request.Rules);
        var tree = BranchCutter.Cut(context, ColumnCutter.Cut(context, file.Sheet, whole));
        return new ReadResult(context)
        {
            Tree = tree,
            Description = file,
            Lock = locked,
        };
    }

    private static ReadContext Start(ReadRequest request) =>
        ReadContext.Start(request.File, request.Source.ToStore(), request.Options, request.Speller, request.Cancellation) with
        {
            IsParentElsewhere = request.IsParentElsewhere,
            ConvertedTo = request.Source.Conversion?.Extension,
        };

    private static Sheet FindSheet(ReadContext context, ReadRequest request)
    {
        var findSheet = request.FindSheet ?? Detector.FindSheet;
        var undecoded = request.Source.ProblemFor(request.Speller);
        if (undecoded is not null && request.Source.Text.Length == 0)
        {
            throw new RefusedException(undecoded);
        }

        if (undecoded is { Fault: Fault.PastLimit })
        {
            // The start of an oversized file is enough to refuse it as somebody else's.
            if (request.MayBeForeign)
            {
                RefuseGuess(context, findSheet(context));
            }

            throw new RefusedException(undecoded);
        }

        var sheet = findSheet(context);
        if (sheet.Rows.Length == 0 && !request.MayBeEmpty)
        {
            throw new RefusedException(Fault.NotRecognised, default, "The file has no nodes. Add a row for each of them.");
        }

        if (request.MayBeForeign)
        {
            RefuseGuess(context, sheet);
        }

        if (undecoded is not null)
        {
            context.Diagnostics.Report(undecoded);
        }

        request.Source.Markers.Concat(request.Source.Conversion?.Doubts ?? []).ToList().ForEach(context.Diagnostics.Report);
        return sheet;
    }

    /// <summary>Nearly any table can be read as some tree, so content alone does not make a file a taxonomy.</summary>
    private static void RefuseGuess(ReadContext context, Sheet sheet)
    {
        if (sheet.Guess is { CorrectsHeaders: false } guess)
        {
            var message =
                $"Its headers do not state a tree, but its cells look like {guess.Meaning}. To read it so, set: {context.Spell(guess.Pins)}";
            throw new RefusedException(Fault.NotRecognised, default, message);
        }
    }

    private static Refusal? FindSoleCause(ReadRequest request, Refusal refusal)
    {
        if (request.MayBeForeign && refusal.Fault == Fault.NotRecognised)
        {
            var message =
                $"{Quote.Of(Path.GetFileName(request.File))} is not a taxonomy and was skipped. "
                + $"If it is not meant as one, set Taxonomy=\"false\" on it. If it is: {refusal.Message}";
            return new Refusal(Fault.Skipped, default, message);
        }

        return request.Source.ProblemFor(request.Speller) is { Fault: not Fault.NotUnicode } undecoded
            ? undecoded
            : request.Source.Markers.ElementAtOrDefault(0);
    }

    private static ReadResult Refuse(ReadContext context, Refusal refusal)
    {
        context.Diagnostics.Report(refusal);
        return new ReadResult(context) { Refusal = refusal };
    }
}
