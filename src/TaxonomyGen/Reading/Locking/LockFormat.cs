using TaxonomyGen.Naming;

namespace TaxonomyGen.Locking;

/// <summary>Reads and writes lock files. Users keep them for good, so every version must stay readable.</summary>
internal static class LockFormat
{
    private const string Signature = "taxonomy-lock ";
    private const int Version = 1;
    private const string Escapes = "\\\t\n\r\0",
        EscapeLetters = "\\tnr0";
    private const string Restore = "Restore the file from version control, and run 'taxonomy lock' again.";

    private static readonly string[] Kinds = ["node", "retired", "was"];

    /// <summary>Sorted by id, so that a node's history stays together and two branches seldom touch the same lines.</summary>
    public static string Write(IEnumerable<LockEntry> entries) =>
        $"{Signature}{Version}\n"
        + string.Concat(
            entries
                .OrderBy(entry => (entry.Id, entry.Kind))
                .ThenBy(entry => entry.Path, StringComparer.Ordinal)
                .ThenBy(entry => entry.Class, StringComparer.Ordinal)
                .Select(entry =>
                    string.Join(
                            "\t",
                            Spellings.Plain(entry.Id),
                            Kinds[(int)entry.Kind],
                            Escape(entry.Key),
                            Escape(entry.Path),
                            entry.Class,
                            Spellings.Plain(entry.ReplacedBy)
                        )
                        .TrimEnd('\t') + "\n"
                )
        );

    /// <summary>The lines that can be read. The others are reported.</summary>
    public static List<LockEntry> Read(ReadContext context, Refusal? undecoded)
    {
        var text = context.Text;
        List<LockEntry> entries = [];
        var isSigned = false;
        foreach (var at in text.Lines().Select(text.Trim))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var line = text.String(at);
            if (line is ['<' or '=' or '>' or '|', ..] && line.Length >= 7 && line.Take(7).All(c => c == line[0]))
            {
                Report(
                    at,
                    "The lock file has a merge marker. "
                        + "Keep the lines of both sides, and of two 'node' lines for one id make the outdated one 'was'. "
                        + "Then run 'taxonomy lock'."
                );
                return [];
            }

            if (line.Length == 0)
            {
                continue;
            }

            if (!isSigned && line != $"{Signature}{Version}")
            {
                Report(at, ExplainFirstLine(line));
                return [];
            }

            if (!isSigned)
            {
                isSigned = true;
            }
            else if (ReadLine(line) is { } entry)
            {
                entries.Add(entry with { At = at });
            }
            else
            {
                Report(
                    at,
                    $"The lock file's line {Quote.Of(line)} is not an id, a kind, a key, a path and a C# name, separated by tabs. {Restore}"
                );
            }
        }

        if (undecoded is not null || !isSigned)
        {
            Report(
                undecoded?.At ?? default,
                "The lock file is "
                    + $"{(undecoded is null ? "empty" : undecoded.Fault == Fault.PastLimit ? "too large" : "not UTF-8 text")}. {Restore}"
            );
        }

        return Consistent(entries, Report);

        void Report(Cell at, string message) => context.Report(Fault.LockDamaged, at, () => message);
    }

    private static string ExplainFirstLine(string line) =>
        line.StartsWith(Signature, StringComparison.Ordinal) && Number(line[Signature.Length..]) is > Version and var version
            ? $"The lock file has format version {version}, and this TaxonomyGen reads up to version {Version}. "
                + "Update the TaxonomyGen package and the taxonomy tool."
            : $"The lock file does not start with '{Signature}{Version}'. {Restore}";

    private static LockEntry? ReadLine(string line)
    {
        var fields = line.Split('\t');
        if (
            fields.Length is < 4 or > 6
            || !Kinds.Contains(fields[1])
            || Number(fields[0]) is not { } id
            || Unescape(fields[2]) is not { } key
            || Unescape(fields[3]) is not { } path
        )
        {
            return null;
        }

        var entry = new LockEntry(
            id,
            (LockKind)Array.IndexOf(Kinds, fields[1]),
            key,
            path,
            fields.ElementAtOrDefault(4) ?? "",
            Number(fields.ElementAtOrDefault(5))
        );

        // The classes are written into generated code, so they must be names and nothing else.
        var classes = entry.Class.Length == 0 ? [] : entry.Class.Split('.');
        var isSound =
            classes.Length <= Limits.Levels && classes.All(Identifiers.IsName) && !PathSyntax.Default.Split(path).Contains("");
        return isSound && (fields.Length < 6 || entry is { Kind: LockKind.Retired, ReplacedBy: not null }) ? entry : null;
    }

    private static long? Number(string? field) => StableHash.IsPlainNumber(field, out var number) ? number : null;

    private static List<LockEntry> Consistent(List<LockEntry> entries, Action<Cell, string> report)
    {
        Dictionary<long, LockEntry> byId = [];
        entries.RemoveAll(entry =>
            entry.Kind != LockKind.Was
            && !byId.TryAdd(entry.Id, entry)
            && Fails(entry, $"has the id {entry.Id} on a second 'node' or 'retired' line")
        );
        entries.RemoveAll(entry =>
            (!byId.ContainsKey(entry.Id) || (entry.ReplacedBy is { } replacement && !byId.ContainsKey(replacement)))
            && Fails(entry, $"refers to the id {entry.ReplacedBy ?? entry.Id}, which has no 'node' or 'retired' line")
        );
        return entries;

        bool Fails(LockEntry entry, string fault)
        {
            report(entry.At, $"The lock file {fault}. {Restore}");
            return true;
        }
    }

    private static string Escape(string text) =>
        Escaping.Replace(text, static c => Escapes.IndexOf(c) is >= 0 and var which ? $"\\{EscapeLetters[which]}" : null);

    private static string? Unescape(string text)
    {
        var plain = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] != '\\')
            {
                plain.Append(text[i]);
            }
            else if (++i < text.Length && EscapeLetters.IndexOf(text[i]) is >= 0 and var which)
            {
                plain.Append(Escapes[which]);
            }
            else
            {
                return null;
            }
        }

        return plain.ToString();
    }
}
