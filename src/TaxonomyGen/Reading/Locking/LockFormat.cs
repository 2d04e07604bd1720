using TaxonomyGen.Core;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Locking;

/// <summary>How a lock's lines are spelled. Users keep locks for good, so every version must stay readable.</summary>
internal static class LockFormat
{
    public const string Signature = "taxonomy-lock ";
    public const int Version = 1;

    private const int FieldCount = 6;

    // Each character that is escaped, and at the same position the letter that stands for it after a backslash.
    private const string Escaped = "\\\t\n\r\0";
    private const string EscapeLetters = "\\tnr0";

    private static readonly string[] Kinds = ["node", "retired", "was"];

    public static string FirstLine => $"{Signature}{Version}";

    /// <summary>Sorted by id, so that a node's history stays together and two branches seldom touch the same lines.</summary>
    public static string Write(IEnumerable<LockEntry> entries)
    {
        var sorted = entries
            .OrderBy(entry => (entry.Id, entry.Kind))
            .ThenBy(entry => entry.Path, StringComparer.Ordinal)
            .ThenBy(entry => entry.Class, StringComparer.Ordinal);
        return string.Join("\n", sorted.Select(WriteLine).Prepend(FirstLine)) + "\n";
    }

    /// <summary>Returns null for a line that is damaged.</summary>
    public static LockEntry? ReadLine(string line)
    {
        var fields = line.Split('\t');
        if (fields.Length > FieldCount || fields is not [var idField, var kindField, var keyField, var pathField, ..])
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

        var kind = (LockKind)Array.IndexOf(Kinds, kindField);
        var entry = new LockEntry(
            id,
            kind,
            key,
            path,
            Class: fields.ElementAtOrDefault(4) ?? "",
            ReplacedBy: Number(fields.ElementAtOrDefault(5))
        );
        var hasSoundReplacement = fields.Length < FieldCount || entry is { Kind: LockKind.Retired, ReplacedBy: not null };
        var hasEmptyName = PathSyntax.Default.Split(path).Contains("");
        return hasSoundReplacement && !hasEmptyName && AreClassNames(entry.Class) ? entry : null;
    }

    public static long? Number(string? field) => StableHash.IsPlainNumber(field, out var number) ? number : null;

    private static string WriteLine(LockEntry entry)
    {
        string[] fields =
        [
            Spellings.Plain(entry.Id),
            Kinds[(int)entry.Kind],
            Escape(entry.Key),
            Escape(entry.Path),
            entry.Class,
            Spellings.Plain(entry.ReplacedBy) ?? "",
        ];
        return string.Join("\t", fields).TrimEnd('\t');
    }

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
