using TaxonomyGen.Core;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Columns;
using TaxonomyGen.Reading.Options;

namespace TaxonomyGen.Reading.Locking;

/// <summary>How a lock's lines are spelled. Users keep locks for good, so every version must stay readable.</summary>
internal static class LockFormat
{
    public const string Signature = "taxonomy-lock ";
    public const int Version = 2;

    private const string OptionWord = "option";
    private const string ColumnWord = "column";
    private const int EntryFields = 6;

    // Each character that is escaped, and at the same position the letter that stands for it after a backslash.
    private const string Escaped = "\\\t\n\r\0";
    private const string EscapeLetters = "\\tnr0";

    private static readonly string[] Kinds = ["node", "retired", "was", "also"];

    /// <summary>The version that a lock's first line gives, or null for any other line.</summary>
    public static long? VersionIn(string line) =>
        line.StartsWith(Signature, StringComparison.Ordinal) ? Number(line[Signature.Length..]) : null;

    /// <summary>
    /// The lines of a lock. Ids are sorted, so that a node's history stays together and two branches seldom touch the same lines.
    /// </summary>
    public static IEnumerable<string> Lines(LockContent content)
    {
        var options = content.Reading.Options.Values.Select(option => Line(OptionWord, option.Name, Enclose(option.Value)));
        var columns = content.Reading.Columns.OrderBy(column => column.Name, StringComparer.Ordinal).Select(ColumnLine);
        var entries = content
            .Entries.OrderBy(entry => (entry.Id, entry.Kind))
            .ThenBy(entry => entry.Path, StringComparer.Ordinal)
            .ThenBy(entry => entry.Class, StringComparer.Ordinal)
            .Select(EntryLine);
        return options.Concat(columns).Concat(entries).Prepend($"{Signature}{content.Version}");
    }

    public static (string Name, string Value)? ReadOption(string[] fields) =>
        fields is [OptionWord, var name, var field] && OptionTable.Names.Contains(name) && Disclose(field) is { } value
            ? (name, value)
            : null;

    public static KnownColumn? ReadColumn(string[] fields)
    {
        if (fields is not [ColumnWord, var field, ..] || Disclose(field) is not { } name)
        {
            return null;
        }

        string[] rest = [.. fields.Skip(2)];
        var type = ColumnTypeWords.TypeFor(rest.FirstOrDefault() ?? "");
        return rest switch
        {
            [] => new KnownColumn(name, Type: null, DecimalComma: null),
            [_] when type is not null => new KnownColumn(name, type, DecimalComma: null),
            [_, "point" or "comma"] when type is not null => new KnownColumn(name, type, DecimalComma: rest[1] == "comma"),
            _ => null,
        };
    }

    public static LockEntry? ReadEntry(string[] fields)
    {
        if (fields.Length > EntryFields || fields is not [var idField, var kindField, var keyField, var pathField, ..])
        {
            return null;
        }

        if (Number(idField) is not { } id || !Kinds.Contains(kindField))
        {
            return null;
        }

        if (Unescape(keyField) is not { } key || Unescape(pathField) is not { } path)
        {
            return null;
        }

        var successors = fields.Length == EntryFields ? fields[^1].Split(',') : [];
        var entry = new LockEntry(id, (LockKind)Array.IndexOf(Kinds, kindField), key, path, fields.ElementAtOrDefault(4) ?? "")
        {
            Successors = [.. successors.Select(Number).OfType<long>()],
        };
        var hasSoundSuccessors = successors.Length == 0 || (entry.IsMain && entry.Successors.Count == successors.Length);
        var hasEmptyName = PathSyntax.Default.Split(path).Contains("");
        return hasSoundSuccessors && !hasEmptyName && AreClassNames(entry.Class) ? entry : null;
    }

    private static long? Number(string field) => StableHash.IsPlainNumber(field, out var number) ? number : null;

    private static string Line(params string?[] fields) => string.Join("\t", fields).TrimEnd('\t');

    private static string ColumnLine(KnownColumn column)
    {
        var type = column.Type is null ? null : ColumnTypeWords.WordFor(column.Type);
        var mark = column.DecimalComma switch
        {
            true => "comma",
            false => "point",
            null => null,
        };
        return Line(ColumnWord, Enclose(column.Name), type, mark);
    }

    private static string EntryLine(LockEntry entry) =>
        Line(
            Spellings.Plain(entry.Id),
            Kinds[(int)entry.Kind],
            Escape(entry.Key),
            Escape(entry.Path),
            entry.Class,
            string.Join(",", entry.Successors.Select(id => Spellings.Plain(id)))
        );

    /// <summary>Quotes keep the spaces of a separator from an editor that trims lines.</summary>
    private static string Enclose(string text) => $"\"{Escape(text)}\"";

    private static string? Disclose(string field) => field is ['"', .. var inner, '"'] ? Unescape(inner) : null;

    /// <summary>The classes are written into generated code, so they must be names and nothing else.</summary>
    private static bool AreClassNames(string field)
    {
        var names = field.Split('.');
        return field.Length == 0 || (names.Length <= Limits.Levels && names.All(IdentifierText.CouldBeGenerated));
    }

    private static string Escape(string text) =>
        Escaping.Replace(text, static c => Escaped.Contains(c) ? $"\\{EscapeLetters[Escaped.IndexOf(c)]}" : null);

    private static string? Unescape(string text)
    {
        var plain = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] != '\\')
            {
                plain.Append(text[i]);
                continue;
            }

            i++;
            if (i == text.Length || !EscapeLetters.Contains(text[i]))
            {
                return null;
            }

            plain.Append(Escaped[EscapeLetters.IndexOf(text[i])]);
        }

        return plain.ToString();
    }
}
