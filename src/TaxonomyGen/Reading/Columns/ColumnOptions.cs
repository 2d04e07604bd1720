using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Columns;

/// <summary>What the options say about each column of values.</summary>
internal sealed class ColumnOptions
{
    private readonly Dictionary<int, ColumnType> _types = [];
    private readonly HashSet<int> _inherited = [];
    private int? _deprecating;

    public ColumnOptions(TaxonomyOptions options, Sheet sheet)
    {
        foreach (var given in sheet.Formats)
        {
            TakeOver(given.Key, given.Value);
        }

        foreach (var (name, type) in options.DeclaredTypes)
        {
            if (Find(name) is { } column)
            {
                _types[column] = type;
            }
        }

        _inherited.UnionWith(options.Inherit.Select(Find).OfType<int>());
        _deprecating = options.DeprecatedColumn is { } deprecated ? Find(deprecated) : _deprecating;

        int? Find(string name) => HeaderText.Find(sheet.Headers, name);
    }

    /// <summary>Reports the options that name a column which the file does not have, or which they do not suit.</summary>
    public static void Check(ReadContext context, FileDescription file)
    {
        // A file of additions need not have every column of the file that it is merged into.
        if (context.IsParentElsewhere is not null)
        {
            return;
        }

        foreach (var (name, type) in context.Options.DeclaredTypes)
        {
            var option = context.OptionText(nameof(TaxonomyOptions.ColumnTypes));
            if (type.CanBeInferred)
            {
                file.Sheet.Require(option, name);
            }
            else
            {
                RequireValues(context, file, $"The type {type} in {option}", name);
            }
        }

        foreach (var name in context.Options.Inherit)
        {
            RequireValues(context, file, context.OptionText(nameof(TaxonomyOptions.Inherit)), name);
        }

        if (context.Options.DeprecatedColumn is { } deprecated)
        {
            RequireValues(context, file, context.OptionText(nameof(TaxonomyOptions.DeprecatedColumn)), deprecated);
        }
    }

    public ColumnType? TypeOf(int column) => _types.TryGetValue(column, out var type) ? type : null;

    public bool Deprecates(int column) => column == _deprecating;

    public ColumnFormat FormatOf(int column, string header, ColumnType type) =>
        new(type) { IsInherited = _inherited.Contains(column) && !NamesNodes(header), Deprecates = Deprecates(column) };

    /// <summary>Whether a column holds a name or an address, which is unique to its node and cannot be inherited.</summary>
    private static bool NamesNodes(string header)
    {
        var meaning = ColumnMeanings.Of(header, ColumnType.String);
        var language = LanguageTags.OfLabelHeader(header) ?? LanguageTags.OfSlugHeader(header);
        return meaning is ColumnMeaning.Identifier or ColumnMeaning.Formerly or ColumnMeaning.Slug or ColumnMeaning.Label
            || (language is not null && LanguageTags.IsCommon(language));
    }

    private static void RequireValues(ReadContext context, FileDescription file, string option, string name)
    {
        var index = file.Sheet.Require(option, name);
        if (!file.Columns.Any(column => column.Index == index) || NamesNodes(file.Sheet.Headers[index]))
        {
            context.Report(Fault.BadOption, file.Sheet.HeaderCell(index), () =>
                $"{option} needs a column of values, but {Quote.Of(file.Sheet.Headers[index])} states the tree or names its nodes."
            );
        }
    }

    private void TakeOver(int column, ColumnFormat format)
    {
        if (!format.Type.CanBeInferred)
        {
            _types[column] = format.Type;
        }

        if (format.IsInherited)
        {
            _inherited.Add(column);
        }

        _deprecating ??= format.Deprecates ? column : null;
    }
}
