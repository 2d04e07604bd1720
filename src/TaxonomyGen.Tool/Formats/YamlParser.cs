using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace TaxonomyGen.Tool.Formats;

/// <summary>A value of a YAML document, with its place in the file.</summary>
internal abstract record YamlValue(int Line, int Column);

/// <summary>A scalar. It is plain if it has no quotes and no tag, and so could be a number, a Boolean or null.</summary>
internal sealed record YamlScalar(int Line, int Column, string Text, bool IsPlain) : YamlValue(Line, Column);

internal sealed record YamlList(int Line, int Column, List<YamlValue> Items) : YamlValue(Line, Column);

internal sealed record YamlMapping(int Line, int Column, List<(YamlScalar Key, YamlValue Value)> Members) : YamlValue(Line, Column);

internal sealed record YamlAlias(int Line, int Column, YamlValue Target) : YamlValue(Line, Column);

/// <summary>Parses one document and resolves its aliases and merge keys. YamlDotNet's own model has no limits, and no merge keys.</summary>
internal sealed class YamlParser(IParser parser)
{
    private readonly Dictionary<AnchorName, YamlValue> _anchors = [];
    private int _values;

    /// <summary>Returns null for a file without a document.</summary>
    public YamlValue? ReadDocument()
    {
        YamlValue? root = null;
        parser.Consume<StreamStart>();
        if (parser.TryConsume<DocumentStart>(out _))
        {
            root = ReadValue(depth: 1);
            parser.Consume<DocumentEnd>();
        }

        // A file may end with the mark that would start another document.
        while (parser.TryConsume<DocumentStart>(out var next))
        {
            if (!parser.TryConsume<Scalar>(out var content) || content.Value.Length > 0)
            {
                throw new YamlException(next.Start, next.End, "it has a second document. Keep one taxonomy to a file.");
            }

            parser.Consume<DocumentEnd>();
        }

        return root;
    }

    private static YamlValue Unaliased(YamlValue value) => value is YamlAlias alias ? alias.Target : value;

    private static UnreadableException Fail(YamlValue at, string cause) => UnreadableException.Damaged("YAML", cause, at.Line, at.Column);

    /// <summary>A merge key takes a mapping or a list of mappings. Each may be an alias, or be written in place.</summary>
    private static IEnumerable<YamlMapping> MappingsIn(YamlValue merged) =>
        (Unaliased(merged) is YamlList list ? list.Items : [merged]).Select(item =>
            Unaliased(item) as YamlMapping ?? throw Fail(item, "'<<' takes only mappings.")
        );

    private YamlValue ReadValue(int depth)
    {
        var first = parser.Consume<ParsingEvent>();
        var (line, column) = ((int)first.Start.Line, (int)first.Start.Column);
        if (depth > Limits.Nesting)
        {
            throw UnreadableException.TooDeep(line, column);
        }

        Count(values: 1);
        YamlValue value = first switch
        {
            AnchorAlias alias => new YamlAlias(line, column, Resolve(alias)),
            Scalar scalar => new YamlScalar(line, column, scalar.Value, IsPlain: scalar is { Style: ScalarStyle.Plain, Tag.IsEmpty: true }),
            SequenceStart => new YamlList(line, column, ReadItems(depth)),
            _ => new YamlMapping(line, column, ReadMembers(depth)),
        };
        if (first is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            _anchors[anchored.Anchor] = value;
        }

        return value;
    }

    private List<YamlValue> ReadItems(int depth)
    {
        List<YamlValue> items = [];
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadValue(depth + 1));
        }

        return items;
    }

    /// <summary>The members that <c>&lt;&lt;</c> brings in come last, and only where the mapping lacks its own.</summary>
    private List<(YamlScalar Key, YamlValue Value)> ReadMembers(int depth)
    {
        List<(YamlScalar Key, YamlValue Value)> members = [];
        List<(YamlScalar Key, YamlValue Value)> merged = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var written = ReadValue(depth + 1);
            var key = Unaliased(written) as YamlScalar ?? throw Fail(written, "a key is not plain text.");
            var value = ReadValue(depth + 1);
            if (key is not { Text: "<<", IsPlain: true })
            {
                members.Add((key, value));
                continue;
            }

            foreach (var mapping in MappingsIn(value))
            {
                Count(mapping.Members.Count);
                merged.AddRange(mapping.Members);
            }
        }

        return [.. members, .. merged.ExceptBy(members.Select(own => own.Key.Text), other => other.Key.Text)];
    }

    private void Count(int values)
    {
        _values += values;
        if (_values > Limits.JsonValues)
        {
            throw UnreadableException.TooMany("values", Limits.JsonValues);
        }
    }

    private YamlValue Resolve(AnchorAlias alias) =>
        _anchors.GetValueOrDefault(alias.Value)
        ?? throw new YamlException(alias.Start, alias.End, $"no finished value has the anchor {Quote.Of(alias.Value.Value)}.");
}
