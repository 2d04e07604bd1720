using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;
using YamlDotNet.Core;

namespace TaxonomyGen.Tool.Formats;

/// <summary>Converts YAML to JSON. A scalar stays text unless JSON spells it the same way, so <c>NO</c> and <c>007</c> are text.</summary>
internal sealed class YamlSource
{
    private readonly ConvertedText _json = new(new SourceMap());

    // A fault inside the copy that an alias makes is reported at the alias.
    private int _openAliases;

    public static DecodedText Convert(string yaml, PendingDiagnostic? undecoded)
    {
        try
        {
            var source = new YamlSource();
            source._json.Report(undecoded);
            if (new YamlParser(new Parser(new StringReader(yaml))).ReadDocument() is { } root)
            {
                source.Write(root, depth: 1);
            }

            return source._json.Finish("YAML", ".json");
        }
        catch (YamlException e)
        {
            throw UnreadableException.Damaged("YAML", e.Message, e.Start.Line, e.Start.Column);
        }
    }

    private void Write(YamlValue value, int depth)
    {
        if (depth > Limits.Nesting)
        {
            throw UnreadableException.TooDeep(value.Line, value.Column);
        }

        if (_openAliases == 0)
        {
            _json.Mark(value.Line, value.Column);
        }

        switch (value)
        {
            case YamlAlias alias:
                _openAliases++;
                Write(alias.Target, depth);
                _openAliases--;
                break;
            case YamlScalar { IsPlain: true, Text: "" or "~" or "null" }:
                _json.Append("null");
                break;
            case YamlScalar { IsPlain: true } literal when ConvertedText.IsJsonLiteral(literal.Text):
                _json.Append(literal.Text);
                break;
            case YamlScalar text:
                _json.AppendJson(text.Text);
                break;
            case YamlList list:
                WriteEach("[", list.Items, item => Write(item, depth + 1), "]");
                break;
            case YamlMapping mapping:
                WriteEach("{", mapping.Members, member => WriteMember(member.Key, member.Value, depth + 1), "}");
                break;
        }
    }

    private void WriteMember(YamlScalar key, YamlValue value, int depth)
    {
        Write(key with { IsPlain = false }, depth);
        _json.Append(":");
        Write(value, depth);
    }

    private void WriteEach<T>(string open, List<T> parts, Action<T> write, string close)
    {
        _json.Append(open);
        for (var i = 0; i < parts.Count; i++)
        {
            _json.Append(i > 0 ? "," : "");
            write(parts[i]);
        }

        _json.Append(close);
    }
}
