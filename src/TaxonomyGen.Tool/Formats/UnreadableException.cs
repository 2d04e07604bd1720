using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Tool.Formats;

/// <summary>A file in another format is damaged, or past a limit.</summary>
internal sealed class UnreadableException(Fault fault, string message, long line = 1, long column = 1) : Exception(message)
{
    public static UnreadableException TooLarge(string what, long limit = Limits.Bytes) =>
        new(Fault.PastLimit, $"The file {what} more than the limit of {limit / (1024 * 1024)} MB. Split it, or leave out what is not needed.");

    public static UnreadableException TooMany(string what, int limit) =>
        new(Fault.PastLimit, PendingDiagnostic.TooMany(what, limit, default).Message);

    public static UnreadableException TooDeep(long line, long column) =>
        new(Fault.PastLimit, $"The file is nested more than {Limits.Show(Limits.Nesting)} deep.", line, column);

    /// <summary>Runs a conversion. The libraries behind it throw exceptions of every kind at a damaged file.</summary>
    public static DecodedText Catch(string format, Func<DecodedText> convert)
    {
        try
        {
            return convert();
        }
        catch (UnreadableException e)
        {
            return e.AsText(format);
        }
        catch (OutOfMemoryException)
        {
            return new UnreadableException(
                Fault.PastLimit,
                $"The file needs more memory as {format} than there is. Split it."
            ).AsText(format);
        }
        catch (Exception e) when (e is not ToolException)
        {
            return Damaged(format, e.Message).AsText(format);
        }
    }

    public static UnreadableException Damaged(string format, string cause, long line = 1, long column = 1) =>
        new(
            Fault.Unreadable,
            $"The file cannot be read as {format}: {Escaping.OneLine(cause.Trim().ReplaceLineEndings(" "))}",
            line,
            column
        );

    private DecodedText AsText(string format)
    {
        var map = new SourceMap();
        map.Add(0, (int)Math.Max(1, line), (int)Math.Max(1, column));
        return new DecodedText("", format, new PendingDiagnostic(fault, default, Message)) { Conversion = new Conversion("", map, []) };
    }
}
