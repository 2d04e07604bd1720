using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Tool.Input;
using TaxonomyGen.Tool.Output;

namespace TaxonomyGen.Tool.Verbs;

/// <summary>What every verb has: the flags that say how to read a file, <c>--output</c>, and examples.</summary>
internal abstract class Verb : Command
{
    private readonly ReadingFlags _flags = new();
    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "Write to this file instead of standard output",
        HelpName = "file",
    };
    private readonly Option<string> _sheet = new("--sheet")
    {
        Description = "The sheet of a workbook. The default is the one that holds a tree",
        HelpName = "name",
    };

    protected Verb(string name, string description, params string[] examples)
        : base(name, description)
    {
        Examples = examples;
        SetAction(call =>
        {
            Call = call;
            var output = new VerbOutput(OutputFile);
            var code = Run(output);
            output.Publish();
            return (int)code;
        });
    }

    public string[] Examples { get; }

    protected ParseResult Call { get; private set; } = null!;

    protected virtual string? OutputFile => Output;

    protected virtual bool TakesLabelsOfProject => true;

    protected string? Output => Call.GetValue(_output) is { } file and not "-" ? file : null;

    protected string? Sheet => Call.GetValue(_sheet);

    protected static Argument<string> FileArgument(string name = "FILE") =>
        new(name) { Description = "A taxonomy file, a project, a solution, or - for standard input" };

    protected static Option<string> Choice(string flag, string description, params string[] words)
    {
        var option = new Option<string>(flag) { Description = description };
        option.AcceptOnlyFromAmong(words);
        return option;
    }

    /// <summary>Adds the verb's own arguments and options, so that help lists them before those of every verb.</summary>
    protected void Takes(params Symbol[] own)
    {
        own.OfType<Argument>().ToList().ForEach(Add);
        own.OfType<Option>().Append(_output).Append(_sheet).Concat(_flags.All).ToList().ForEach(Add);
    }

    protected abstract ExitCode Run(VerbOutput output);

    protected OptionSet GivenOptions => OptionSet.Of(_flags.Given(Call));

    protected bool IsGiven(string option) => _flags.Given(Call).ContainsKey(option);

    protected List<TaxonomyItem> Items(Argument<string> file, string? labelsFor = null)
    {
        var flags = _flags.Given(Call);
        if (labelsFor is not null)
        {
            flags[nameof(LabelOptions.LabelsFor)] = labelsFor;
        }

        return Document.Items(Call.GetRequiredValue(file), flags, Sheet);
    }

    protected List<List<TaxonomyItem>> Builds(Argument<string> file) =>
        Document.Builds(Call.GetRequiredValue(file), _flags.Given(Call), Sheet);

    /// <summary>The taxonomies that an argument stands for, all free of errors.</summary>
    protected List<Document> ReadAll(Argument<string> file) =>
        [.. Document.ReadTaxonomies(Items(file), TakesLabelsOfProject).Select(document => document.Valid())];

    /// <summary>A workbook, SKOS or YAML holds more than its tree, so no output may take its place.</summary>
    protected Document ReadOne(Argument<string> file)
    {
        var document = One(ReadAll(file), file);
        var isReplaced =
            document.IsConverted && Output is not null && Path.GetFullPath(Output) == Path.GetFullPath(document.Item.File);
        return isReplaced
            ? throw new ToolException(
                ExitCode.WrongCall,
                $"Writing over {Output} would lose what else it holds. Name another file."
            )
            : document;
    }

    protected Document One(List<Document> documents, Argument<string> file) =>
        documents is [var only] ? only : throw ChooseOne(documents.Select(document => document.Item), file);

    protected ToolException ChooseOne(IEnumerable<TaxonomyItem> items, Argument<string> file)
    {
        var count = items.DistinctBy(item => item.File).Count();
        var classNames = Quote.List(items.Select(item => item.Code.ClassName).Distinct());
        return new(ExitCode.WrongCall, $"{Call.GetValue(file)} has {count} taxonomies. Choose one with --class-name: {classNames}.");
    }

    /// <summary>Shows each taxonomy in turn, under its file's name if there are several.</summary>
    protected static void ForEach(VerbOutput output, List<Document> documents, Action<Document> show)
    {
        foreach (var document in documents)
        {
            if (documents.Count > 1)
            {
                output.Line(($"== {document.Item.File}", "bold"));
            }

            show(document);
        }
    }
}
