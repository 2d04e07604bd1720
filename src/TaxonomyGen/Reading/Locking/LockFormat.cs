using TaxonomyGen.Core;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Columns;
using TaxonomyGen.Reading.Options;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Reads and writes the lines of a lock. Users keep locks for good, so every version must stay readable.</summary>
internal static class LockFormat
{
    public const string Signature = "taxonomy-lock ";
    public const int Version = 3;

    /// <summary>
    /// The same as version 3, but with a column type that older releases lack. It is written only while there is such a column.
    /// </summary>
    public const int VersionWithDeclaredTypes = 4;

    public const string FlatWord = "flat";

    private const string OptionWord = "option";
    private const string ColumnWord = "column";
    private const string ProjectWord = "project";
    private const int FixedFields = 8;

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
        var projects = content.Projects.OrderBy(project => project.Key, StringComparer.Ordinal);
        var projectLines = projects.SelectMany(project =>
            OwnLines(project.Value).DefaultIfEmpty().Select(line => Line(ProjectWord, InQuotes(project.Key), line))
        );
        var hasDeclaredTypes = content.Reading.Columns.Any(column => column.Type?.CanBeInferred == false);
        var version = hasDeclaredTypes ? VersionWithDeclaredTypes : content.Version;
        return OwnLines(content).Concat(projectLines).Prepend($"{Signature}{version}");
    }

    /// <summary>The name in a project's line. The fields after it, if there are any, are an option's or an entry's.</summary>
    public static string? ReadProject(string[] fields) => fields is [ProjectWord, var name, ..] ? Unquote(name) : null;

    public static (string Name, string Value)? ReadOption(string[] fields) =>
        fields is [OptionWord, var name, var field] && OptionTable.Names.Contains(name) && Unquote(field) is { } value
            ? (name, value)
            : null;

    public static KnownColumn? ReadColumn(string[] fields)
    {
        if (fields is not [ColumnWord, var field, ..] || Unquote(field) is not { } name)
        {
            return null;
        }

        string[] rest = [.. fields.Skip(2)];
        var type = ColumnType.Parse(Unescape(rest.FirstOrDefault() ?? "") ?? "");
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
        string?[] texts = [.. fields.Select(Unescape), .. Enumerable.Repeat("", Math.Max(0, FixedFields - fields.Length))];
        if (texts is not [{ } idText, { } kind, { } key, { } path, { } className, { } successorIds, { } parent, { } address, ..])
        {
            return null;
        }

        var successors = successorIds.Length == 0 ? [] : successorIds.Split(',');
        if (Number(idText) is not { } id || !Kinds.Contains(kind) || texts.Contains(null))
        {
            return null;
        }

        var entry = new LockEntry(id, (LockKind)Array.IndexOf(Kinds, kind), key, path, className)
        {
            Successors = successors.Select(Number).OfType<long>().ToArray(),
            SuccessorPaths = texts.Skip(FixedFields).OfType<string>().ToArray(),
            ParentId = Number(parent),
            OwnAddress = address is ['/', .. var slugs, '/'] ? slugs : null,
        };
        var hasSoundIds = entry.Successors.Count == successors.Length && (parent.Length == 0 || entry.ParentId is not null);
        var hasSoundAddress = address.Length == 0 || entry.OwnAddress is not null;
        return hasSoundIds && hasSoundAddress && IsSound(entry) ? entry : null;
    }

    private static IEnumerable<string> OwnLines(LockContent content)
    {
        var options = content.Reading.Options.Values.Select(option => Line(OptionWord, option.Name, InQuotes(option.Value)));
        var columns = content.Reading.Columns.OrderBy(column => column.Name, StringComparer.Ordinal).Select(ColumnLine);
        var entries = content
            .Entries.OrderBy(entry => (entry.Id, entry.Kind))
            .ThenBy(entry => entry.Path, StringComparer.Ordinal)
            .ThenBy(entry => entry.Class, StringComparer.Ordinal)
            .ThenBy(entry => entry.OwnAddress, StringComparer.Ordinal)
            .Select(EntryLine);
        string[] flat = content.Reading.IsFlatSoFar ? [FlatWord] : [];
        return options.Concat(flat).Concat(columns).Concat(entries);
    }

    private static bool IsSound(LockEntry entry)
    {
        var mayHaveSuccessors = entry.IsMain || entry.Successors.Count == 0;
        var hasPathsForAllOrNone = entry.SuccessorPaths.Count == 0 || entry.SuccessorPaths.Count == entry.Successors.Count;
        var hasEmptyName = PathSyntax.Default.Split(entry.Path).Contains("");
        return mayHaveSuccessors && hasPathsForAllOrNone && !hasEmptyName && AreClassNames(entry.Class);
    }

    private static long? Number(string field) => StableHash.IsPlainNumber(field, out var number) ? number : null;

    private static string Line(params string?[] fields) => string.Join("\t", fields).TrimEnd('\t');

    private static string ColumnLine(KnownColumn column)
    {
        var mark = column.DecimalComma switch
        {
            true => "comma",
            false => "point",
            null => null,
        };
        return Line(ColumnWord, InQuotes(column.Name), Escape(column.Type?.Spelling ?? ""), mark);
    }

    private static string EntryLine(LockEntry entry)
    {
        var successors = string.Join(",", entry.Successors.Select(id => ValueText.Plain(id)));
        string[] fields =
        [
            ValueText.Plain(entry.Id),
            Kinds[(int)entry.Kind],
            entry.Key,
            entry.Path,
            entry.Class,
            successors,
            ValueText.Plain(entry.ParentId) ?? "",
            entry.OwnAddress is null ? "" : $"/{entry.OwnAddress}/",
            .. entry.SuccessorPaths,
        ];
        return Line([.. fields.Select(Escape)]);
    }

    /// <summary>Quotes keep the spaces of a separator from an editor that trims lines.</summary>
    private static string InQuotes(string text) => $"\"{Escape(text)}\"";

    private static string? Unquote(string field) => field is ['"', .. var inner, '"'] ? Unescape(inner) : null;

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
        if (!text.Contains('\\'))
        {
            return text;
        }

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
