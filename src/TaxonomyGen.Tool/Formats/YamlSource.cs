using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace TaxonomyGen.Tool.Formats;

/// <summary>Makes JSON of YAML. A scalar stays text unless JSON would spell it alike, so <c>NO</c> and <c>007</c> do.</summary>
internal sealed class YamlSource(IParser parser)
{
    // Each level of a tree is an object in a list.
    private const int MaxDepth = 4 * Limits.Levels;

    private readonly ConvertedText _json = new(new SourceMap());
    private readonly Dictionary<AnchorName, Value> _anchors = [];
    private int _values;

    public static DecodedText Convert(string yaml, Refusal? undecoded)
    {
        try
        {
            return new YamlSource(new Parser(new StringReader(yaml))).ReadDocument(undecoded);
        }
        catch (YamlException e)
        {
            throw UnreadableException.Damaged("YAML", e.Message, e.Start.Line, e.Start.Column);
        }
    }

    private static YamlException Fail(ParsingEvent at, string cause) => new(at.Start, at.End, cause);

    private DecodedText ReadDocument(Refusal? undecoded)
    {
        _json.Report(undecoded);
        parser.Consume<StreamStart>();
        if (parser.TryConsume<DocumentStart>(out _))
        {
            ReadValue(depth: 1);
            parser.Consume<DocumentEnd>();
        }

        // A file may end with the mark that would start another document.
        while (parser.TryConsume<DocumentStart>(out var next))
        {
            if (!parser.TryConsume<Scalar>(out var content) || content.Value.Length > 0)
            {
                throw Fail(next, "it has a second document. Keep one taxonomy to a file.");
            }

            parser.Consume<DocumentEnd>();
        }

        return _json.Finish("YAML", ".json");
    }

    // The recursion is no deeper than MaxDepth.
    private Value ReadValue(int depth)
    {
        var first = parser.Consume<ParsingEvent>();
        if (depth > MaxDepth)
        {
            throw new UnreadableException(
                Fault.PastLimit,
                $"The file is nested more than {MaxDepth} deep.",
                first.Start.Line,
                first.Start.Column
            );
        }

        if (++_values > Limits.JsonValues)
        {
            throw UnreadableException.TooMany("values", Limits.JsonValues);
        }

        _json.Mark(first.Start.Line, first.Start.Column);
        var start = _json.Length;
        List<Member>? members = null;
        switch (first)
        {
            case AnchorAlias alias:
                var anchored = Resolve(alias);
                _json.Append(_json.Slice(anchored.Start, anchored.End));
                return anchored;
            case Scalar scalar:
                WriteScalar(scalar);
                break;
            case SequenceStart:
                ReadItems(depth);
                break;
            default:
                members = ReadMembers(depth);
                break;
        }

        var value = new Value(start, _json.Length, members);
        if (first is NodeEvent { Anchor: { IsEmpty: false } anchor })
        {
            _anchors[anchor] = value;
        }

        return value;
    }

    private void WriteScalar(Scalar scalar)
    {
        var isPlain = scalar is { Style: ScalarStyle.Plain, Tag.IsEmpty: true };
        if (isPlain && scalar.Value is "" or "~" or "null")
        {
            _json.Append("null");
        }
        else if (isPlain && ConvertedText.IsJsonLiteral(scalar.Value))
        {
            _json.Append(scalar.Value);
        }
        else
        {
            _json.AppendJson(scalar.Value);
        }
    }

    private void ReadItems(int depth)
    {
        _json.Append("[");
        for (var isFirst = true; !parser.TryConsume<SequenceEnd>(out _); isFirst = false)
        {
            _json.Append(isFirst ? "" : ",");
            ReadValue(depth + 1);
        }

        _json.Append("]");
    }

    /// <summary>The members that <c>&lt;&lt;</c> brings in come last, and only where the mapping lacks its own.</summary>
    private List<Member> ReadMembers(int depth)
    {
        List<Member> members = [];
        List<Member> merged = [];
        _json.Append("{");
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = parser.Consume<ParsingEvent>() switch
            {
                Scalar scalar => scalar,
                var other => throw Fail(other, "a key is not plain text."),
            };
            if (key is { Value: "<<", Style: ScalarStyle.Plain })
            {
                merged.AddRange(ReadMerged());
                continue;
            }

            _json.Append(members.Count > 0 ? "," : "");
            var start = _json.Length;
            _json.Mark(key.Start.Line, key.Start.Column);
            _json.AppendJson(key.Value);
            _json.Append(":");
            ReadValue(depth + 1);
            members.Add(new Member(key.Value, start, _json.Length));
        }

        foreach (var member in merged.ExceptBy(members.ConvertAll(own => own.Key), other => other.Key))
        {
            _json.Append((members.Count > 0 ? "," : "") + _json.Slice(member.Start, member.End));
            members.Add(member);
        }

        _json.Append("}");
        return members;
    }

    private List<Member> ReadMerged()
    {
        if (!parser.TryConsume<SequenceStart>(out _))
        {
            return ReadAliasOfMapping();
        }

        HashSet<List<Member>> mappings = [];
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            mappings.Add(ReadAliasOfMapping());
        }

        return [.. mappings.SelectMany(members => members)];
    }

    private List<Member> ReadAliasOfMapping()
    {
        var next = parser.Consume<ParsingEvent>();
        return (next is AnchorAlias alias ? Resolve(alias).Members : null)
            ?? throw Fail(next, "'<<' takes only aliases of mappings.");
    }

    private Value Resolve(AnchorAlias alias) =>
        _anchors.TryGetValue(alias.Value, out var value)
            ? value
            : throw Fail(alias, $"no finished value has the anchor {Quote.Of(alias.Value.Value)}.");

    /// <summary>Where a value is in the JSON.</summary>
    private readonly record struct Value(int Start, int End, List<Member>? Members);

    private readonly record struct Member(string Key, int Start, int End);
}
