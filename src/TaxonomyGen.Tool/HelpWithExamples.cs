using System.CommandLine.Help;
using System.CommandLine.Invocation;
using TaxonomyGen.Tool.Verbs;

namespace TaxonomyGen.Tool;

internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        new HelpAction().Invoke(parseResult);
        var command = parseResult.CommandResult.Command;
        var examples = command is Verb verb ? verb.Examples : command.Subcommands.OfType<Verb>().Select(each => each.Examples[0]);
        Console.Out.Write($"Examples:\n{string.Concat(examples.Select(example => $"  taxonomy {example}\n"))}");
        return 0;
    }
}
