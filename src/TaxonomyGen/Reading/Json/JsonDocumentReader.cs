using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Json;

/// <summary>Parses a JSON file, and finds the value that holds the tree: the whole document, or one property beside other fields.</summary>
internal sealed class JsonDocumentReader(ReadContext context, JsonValues json)
{
    private const int Root = 0;

    /// <summary>Whether the file has the extension, or starts like an array of objects or like an object with a property.</summary>
    public static bool Recognises(ReadContext context) =>
        context.HasExtension(".json")
        || context.Text.Source.AsSpan().TrimStart() switch
        {
            ['[', .. var rest] => rest.TrimStart() is ['{', ..],
            ['{', .. var rest] => rest.TrimStart() is ['"', ..],
            _ => false,
        };

    public static Sheet Read(ReadContext context)
    {
        var (values, problem) = new JsonParser(context).Parse();
        try
        {
            var sheet = new JsonDocumentReader(context, values ?? throw new ReadFailedException(problem!)).Read();
            if (problem is not null)
            {
                context.Diagnostics.Report(problem);
            }

            return sheet;
        }
        catch (ReadFailedException e) when (problem is not null && e.Diagnostic.Fault == Fault.NotRecognised)
        {
            throw new ReadFailedException(problem);
        }
    }

    private Sheet Read()
    {
        if (FindTreeBesideFields() is not { } tree)
        {
            return new JsonShapes(context, json, Root).Read();
        }

        var guess = $"the nodes in {context.Quoted(tree.Name)}, without the fields beside it";
        return new JsonShapes(context, json, tree.Value).Read() with { Guess = context.Options.Layout is null ? guess : null };
    }

    /// <summary>
    /// Finds the property that holds the tree in a document that also has fields such as a name and a version. Without this, the document
    /// would be read as one node.
    /// </summary>
    private JsonMember? FindTreeBesideFields()
    {
        var top = Root;
        while (json.Properties(top).Take(2).ToList() is [var wrapped] && json.IsObject(wrapped.Value))
        {
            top = wrapped.Value;
        }

        var properties = json.Properties(top).OrderByDescending(property => json.SizeOf(property.Value)).ToList();
        if (!properties.Exists(property => json.IsScalar(property.Value)) || json.IsScalar(properties[0].Value))
        {
            return null;
        }

        // A list of named objects is read as the document's children anyway.
        var largest = properties[0];
        var name = context.Text.String(largest.Name);
        if (ColumnMeanings.IsText(name) || json.Items(largest.Value).Take(1).Any(IsNamedItem))
        {
            return null;
        }

        var (nodes, nodesOfDocument) = (CountNodes(largest.Value), CountNodes(Root));
        var isCalledNodes = JsonNodes.NestingWords.Contains(HeaderText.Key(name));
        return nodes > Math.Max(1, nodesOfDocument) && (nodesOfDocument <= 1 || isCalledNodes) ? largest : null;

        bool IsNamedItem(int item) => json.IsArray(largest.Value) && new JsonKeys(context, json).HasName(item);
    }

    private int CountNodes(int value)
    {
        try
        {
            return new JsonShapes(context.Silenced(allowed: []), json, value).Read().Rows.Length;
        }
        catch (ReadFailedException e) when (e.Diagnostic.Fault == Fault.NotRecognised)
        {
            return 0;
        }
    }
}
