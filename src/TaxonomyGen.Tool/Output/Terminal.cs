using Spectre.Console;

namespace TaxonomyGen.Tool.Output;

/// <summary>All that the tool says. Colour, quoted rows and progress are only for a terminal, and whatever is piped is plain.</summary>
internal static class Terminal
{
    private const int MaxRowWidth = 120;
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(400);
    private static readonly TextWriter Errors = new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false))
    {
        AutoFlush = true,
        NewLine = "\n",
    };

    public static IAnsiConsole ConsoleOver(TextWriter writer)
    {
        var colours =
            string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            && Environment.GetEnvironmentVariable("TERM") != "dumb";
        var console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(writer),
                Ansi = colours ? AnsiSupport.Detect : AnsiSupport.No,
                ColorSystem = colours ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );

        // The terminal wraps long lines itself, and then they can still be copied whole.
        console.Profile.Width = int.MaxValue / 2;
        return console;
    }

    public static void Note(string text) => Errors.WriteLine(Escaping.OneLine(text));

    /// <param name="diagnostics">What to print.</param>
    /// <param name="sourceOf">The text of the file that a diagnostic is in, if it is at hand.</param>
    public static void Report(IEnumerable<TaxonomyDiagnostic> diagnostics, Func<TaxonomyDiagnostic, string?> sourceOf)
    {
        var console = Console.IsErrorRedirected ? null : ConsoleOver(Console.Error);
        foreach (var found in diagnostics)
        {
            if (console is null)
            {
                Note(found.ToString());
                continue;
            }

            var colour = found.Severity switch
            {
                TaxonomySeverity.Error => "red",
                TaxonomySeverity.Warning => "yellow",
                _ => "blue",
            };
            console.MarkupLineInterpolated(
                $"[bold]{Escaping.OneLine(found.File)}({found.Line},{found.Column}):[/] [{colour}]{found.Severity.ToString().ToLowerInvariant()} {found.Id}[/]: {found.Message}"
            );
            if (sourceOf(found) is { } source && found.Span != default)
            {
                var after = source.AsSpan(found.Span.End);
                after = after[..Math.Min(MaxRowWidth / 2, after.IndexOfAny('\r', '\n') is >= 0 and var end ? end : after.Length)];
                var before = Escaping.OneLine(
                    source[(found.Span.Start - Math.Min(MaxRowWidth / 2, found.Column - 1))..found.Span.Start]
                );
                var cell = Escaping.OneLine(source.Substring(found.Span.Start, Math.Min(MaxRowWidth, found.Span.Length)));
                console.MarkupLineInterpolated(
                    $"[dim]{found.Line,6} |[/] {before}[{colour}]{cell}[/]{Escaping.OneLine(after.ToString())}"
                );
                console.MarkupLineInterpolated(
                    $"[dim]{"",6} |[/] {new string(' ', before.GetCellWidth())}[{colour}]{new string('^', Math.Max(1, cell.GetCellWidth()))}[/]"
                );
            }
        }
    }

    /// <summary>Does some work, with a spinner once it has taken a moment.</summary>
    public static T While<T>(string doing, Func<T> work)
    {
        if (Console.IsErrorRedirected)
        {
            return work();
        }

        var task = Task.Run(work);
        if (Task.WaitAny([task], Patience) < 0)
        {
            var console = ConsoleOver(Console.Error);
            (console.Profile.Width, console.Profile.Capabilities.Interactive) = (Math.Max(20, Console.WindowWidth), true);
            console.Status().Start(Markup.Escape(Escaping.OneLine(doing)), _ => Task.WaitAny(task));
        }

        return task.GetAwaiter().GetResult();
    }
}
