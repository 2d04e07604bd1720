using System.Xml;
using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;
using VDS.RDF;
using VDS.RDF.Parsing;

namespace TaxonomyGen.Tool.Formats;

/// <summary>Parses SKOS as Turtle or as RDF/XML. Nothing that a file refers to is fetched.</summary>
internal static class SkosSource
{
    private const string Rdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

    public static DecodedText FromTurtle(string turtle, PendingDiagnostic? undecoded, TaxonomyOptions options)
    {
        // The base stays on the first line, so that the numbers of the others are right.
        var parser = new TurtleParser(TurtleSyntax.W3C, validateIris: false);
        try
        {
            return Convert(parser, $"@base <{SkosHandler.NoBase}> . {turtle}\n", options, undecoded);
        }
        catch (RdfParseException e)
        {
            throw UnreadableException.Damaged("Turtle", e.Message, e.HasPositionInformation ? e.StartLine : 1);
        }
        catch (InsufficientExecutionStackException)
        {
            throw new UnreadableException(Fault.PastLimit, "The file's blank nodes or lists are nested too deep.");
        }
    }

    public static DecodedText FromXml(Stream stream, TaxonomyOptions options)
    {
        try
        {
            return Convert(new RdfXmlParser(RdfXmlParserMode.Streaming), WithoutEntities(stream), options, undecoded: null);
        }
        catch (XmlException e)
            when (e.Message.Contains(nameof(XmlReaderSettings.MaxCharactersInDocument), StringComparison.Ordinal))
        {
            throw UnreadableException.TooLarge("expands to");
        }
        catch (XmlException e)
        {
            throw UnreadableException.Damaged("XML", e.Message, e.LineNumber, e.LinePosition);
        }
    }

    private static DecodedText Convert(IRdfReader parser, string text, TaxonomyOptions options, PendingDiagnostic? undecoded)
    {
        var uris = new CachingUriFactory(parent: null) { InternUris = false };
        var handler = new SkosHandler(uris);
        parser.Load(handler, new StringReader(PercentGuard.Protect(text)), uris);
        return handler.Concepts is [_, ..] concepts
            ? new SkosRows(concepts, options).Convert(undecoded, handler.LeftOut)
            : throw new UnreadableException(Fault.NotRecognised, "The file is RDF, but has no SKOS concepts. Give each the type skos:Concept.");
    }

    /// <summary>A copy with its entities spelled out, and without its DTD, so that the RDF parser has nothing to expand or to fetch.</summary>
    private static string WithoutEntities(Stream stream)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        stream.Position = 0;
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = XmlResolver.ThrowingResolver,
            MaxCharactersInDocument = Limits.Bytes,
            MaxCharactersFromEntities = 0,
        };
        using var reader = XmlReader.Create(stream, settings);
        reader.MoveToContent();
        if (reader is not { LocalName: "RDF", NamespaceURI: Rdf })
        {
            throw new UnreadableException(
                Fault.NotRecognised,
                $"The file is XML that starts with {Quote.Of(reader.Name)}. Only SKOS in rdf:RDF can be read."
            );
        }

        var copy = new StringBuilder();
        using (var writer = XmlWriter.Create(copy, new XmlWriterSettings { OmitXmlDeclaration = true }))
        {
            do
            {
                CopyNode(reader, writer);
            } while (reader.Read());
        }

        return copy.ToString();
    }

    private static void CopyNode(XmlReader reader, XmlWriter writer)
    {
        switch (reader.NodeType)
        {
            case XmlNodeType.Element when reader.Depth > Limits.Nesting:
                var place = (IXmlLineInfo)reader;
                throw UnreadableException.TooDeep(place.LineNumber, place.LinePosition);
            case XmlNodeType.Element:
                writer.WriteStartElement(reader.Prefix, reader.LocalName, reader.NamespaceURI);
                writer.WriteAttributes(reader, defattr: true);
                if (reader.Depth == 0 && reader.GetAttribute("xml:base") is null)
                {
                    writer.WriteAttributeString("xml", "base", ns: null, SkosHandler.NoBase);
                }

                if (reader.IsEmptyElement)
                {
                    writer.WriteEndElement();
                }

                break;
            case XmlNodeType.EndElement:
                writer.WriteFullEndElement();
                break;
            case XmlNodeType.Text or XmlNodeType.CDATA:
                writer.WriteString(reader.Value);
                break;
        }
    }
}
