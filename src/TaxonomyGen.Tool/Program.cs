using System.CommandLine.Help;
using TaxonomyGen;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Tool;
using TaxonomyGen.Tool.Output;
using TaxonomyGen.Tool.Verbs;

var root = new Command("taxonomy", "Checks, shows, compares, merges, locks and converts category trees.")
{
    new CheckVerb(),
    new TreeVerb(),
    new StatsVerb(),
    new FindVerb(),
    new DiffVerb(),
    new MergeVerb(),
    new ExportVerb(),
    new LockVerb(),
    new VersionOption(),
};
root.Add(new HelpOption { Action = new HelpWithExamples(), Recursive = true });

// A path or a search text may start with '@'.
var call = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
try
{
    if (call.Errors.Count > 0 && call.Action is not HelpWithExamples)
    {
        var verb = call.CommandResult.Command == root ? "" : call.CommandResult.Command.Name + " ";
        var names = call
            .CommandResult.Command.Options.Select(option => option.Name)
            .Concat(call.CommandResult.Command.Subcommands.Select(command => command.Name))
            .ToList();
        var suggestion = call.UnmatchedTokens.Select(token => NearestText.Suggest(token, names)).FirstOrDefault();
        throw new ToolException(ExitCode.WrongCall, $"{call.Errors[^1].Message}{suggestion} See 'taxonomy {verb}--help'.");
    }

    return call.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
}
catch (TaxonomyException e)
{
    Terminal.Report(e.Diagnostics, _ => null);
    return (int)ExitCode.Faulty;
}
catch (OutOfMemoryException)
{
    return MemoryGuard.Refuse();
}
catch (Exception e)
    when (e is ToolException or IOException or UnauthorizedAccessException or NotSupportedException or ArgumentException)
{
    if (e.Message.Length > 0)
    {
        Terminal.Note($"error: {e.Message}");
    }

    var code = e switch
    {
        ToolException known => known.Code,
        NotSupportedException => ExitCode.Faulty,
        _ => ExitCode.WrongCall,
    };
    return (int)code;
}
