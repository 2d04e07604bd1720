using Spectre.Console;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Tool.Output;

/// <summary>All that the tool says. Colour, quoted rows and progress are only for a terminal, and whatever is piped is plain.</summary>
internal static class Terminal
{
    private const int MaxRowWidth = 120;
    private static readonly TimeSpan SpinnerDelay = TimeSpan.FromMilliseconds(400);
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
            var place = $"{Escaping.OneLine(found.File)}({found.Line},{found.Column}):";
            var severity = found.Severity.ToString().ToLowerInvariant();
            console.MarkupLineInterpolated($"[bold]{place}[/] [{colour}]{severity} {found.Id}[/]: {found.Message}");
            if (sourceOf(found) is { } source && found.Span != default)
            {
                ShowRow(console, source, found, colour);
            }
        }
    }

    /// <summary>Does some work, with a spinner once it has taken a moment.</summary>
    public static T WithSpinner<T>(string doing, Func<T> work)
    {
        if (Console.IsErrorRedirected)
        {
            return work();
        }

        var task = Task.Run(work);
        if (Task.WaitAny([task], SpinnerDelay) < 0)
        {
            var console = ConsoleOver(Console.Error);
            console.Profile.Width = Math.Max(20, Console.WindowWidth);
            console.Profile.Capabilities.Interactive = true;
            console.Status().Start(Markup.Escape(Escaping.OneLine(doing)), _ => Task.WaitAny(task));
        }

        return task.GetAwaiter().GetResult();
    }

    /// <summary>Quotes the line that a diagnostic is on, and underlines its cell.</summary>
    private static void ShowRow(IAnsiConsole console, string source, TaxonomyDiagnostic found, string colour)
    {
        const int Margin = MaxRowWidth / 2;
        var span = found.Span;
        var before = Escaping.OneLine(source[(span.Start - Math.Min(Margin, found.Column - 1))..span.Start]);
        var cell = Escaping.OneLine(source.Substring(span.Start, Math.Min(MaxRowWidth, span.Length)));
        var following = source.Substring(span.End, Math.Min(Margin, source.Length - span.End));
        var after = Escaping.OneLine(following.Split('\r', '\n')[0]);
        var indent = new string(' ', before.GetCellWidth());
        var underline = new string('^', Math.Max(1, cell.GetCellWidth()));
        console.MarkupLineInterpolated($"[dim]{found.Line,6} |[/] {before}[{colour}]{cell}[/]{after}");
        console.MarkupLineInterpolated($"[dim]{"",6} |[/] {indent}[{colour}]{underline}[/]");
    }
}
