using TaxonomyGen.Naming;

namespace TaxonomyGen.Locking;

/// <summary>Reads and writes lock files. Users keep them for good, so every version must stay readable.</summary>
internal static class LockFormat
{
    private const string Signature = "taxonomy-lock ";
    private const int Version = 1;
    private const string Escapes = "\\\t\n\r\0", EscapeLetters = "\\tnr0";
    private const string Restore = "Restore the file from version control, and run 'taxonomy lock' again.";

    private static readonly string[] Kinds = ["node", "retired", "was"];

    /// <summary>Sorted by id, so that a node's history stays together and two branches seldom touch the same lines.</summary>
    public static string Write(IEnumerable<LockEntry> entries) => $"{Signature}{Version}\n" + string.Concat(entries
        .OrderBy(entry => (entry.Id, entry.Kind)).ThenBy(entry => entry.Path, StringComparer.Ordinal).ThenBy(entry => entry.Class, StringComparer.Ordinal)
        .Select(entry => string.Join("\t", Spellings.Plain(entry.Id), Kinds[(int)entry.Kind], Escape(entry.Key), Escape(entry.Path), entry.Class, Spellings.Plain(entry.ReplacedBy)).TrimEnd('\t') + "\n"));

    /// <summary>The lines that can be read. The others are reported.</summary>
    public static List<LockEntry> Read(ReadContext context, Refusal? undecoded)
    {
        var text = context.Text;
        List<LockEntry> entries = [];
        var isSigned = false;
        for (int start = 0, next; start >= 0; start = next)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            next = text.NextLine(start);
            var at = text.Trim(new Cell(start, (next < 0 ? text.Source.Length : next) - start));
            var line = text.String(at);
            if (line is ['<' or '=' or '>' or '|', ..] && line.Length >= 7 && line.Take(7).All(c => c == line[0]))
            {
                Report(at, "The lock file has a merge marker. Keep the lines of both sides, and of two 'node' lines for one id make the outdated one 'was'. Then run 'taxonomy lock'.");
                return [];
            }

            if (line.Length == 0)
            {
                continue;
            }

            if (isSigned)
            {
                entries.AddRange(ReadLine(line, at) is { } entry ? [entry] : []);
            }
            else if (!(isSigned = line == $"{Signature}{Version}"))
            {
                Report(at, line.StartsWith(Signature, StringComparison.Ordinal) && StableHash.IsPlainNumber(line.AsSpan(Signature.Length), out var version) && version > Version
                    ? $"The lock file has format version {version}, and this TaxonomyGen reads up to version {Version}. Update the TaxonomyGen package and the taxonomy tool."
                    : $"The lock file does not start with '{Signature}{Version}'. {Restore}");
                return [];
            }
        }

        if (undecoded is not null || !isSigned)
        {
            Report(undecoded?.At ?? default, $"The lock file is {(undecoded is null ? "empty" : undecoded.Fault == Fault.PastLimit ? "too large" : "not UTF-8 text")}. {Restore}");
        }

        return Consistent(entries, Report);

        LockEntry? ReadLine(string line, Cell at)
        {
            var cells = line.Split('\t');
            var kind = cells.Length is >= 4 and <= 6 ? Array.IndexOf(Kinds, cells[1]) : -1;
            long replacement = 0;
            if (kind >= 0 && StableHash.IsPlainNumber(cells[0], out var id) && Unescape(cells[2]) is { } key && Unescape(cells[3]) is { Length: > 0 } path
                && !PathSyntax.Default.Split(path).Contains("") && cells.ElementAtOrDefault(4) is var name && (name is null or "" || name.Split('.') is { Length: <= Limits.Levels } parts && parts.All(Identifiers.IsName))
                && (cells.Length < 6 || ((LockKind)kind == LockKind.Retired && StableHash.IsPlainNumber(cells[5], out replacement))))
            {
                return new LockEntry(id, (LockKind)kind, key, path, name ?? "", cells.Length < 6 ? null : replacement) { At = at };
            }

            Report(at, $"The lock file's line {Quote.Of(line)} is not an id, a kind, a key, a path and a C# name, separated by tabs. {Restore}");
            return null;
        }

        void Report(Cell at, string message) => context.Report(Fault.LockDamaged, at, () => message);
    }

    private static List<LockEntry> Consistent(List<LockEntry> entries, Action<Cell, string> report)
    {
        Dictionary<long, LockEntry> byId = [];
        entries.RemoveAll(entry => entry.Kind != LockKind.Was && !byId.TryAdd(entry.Id, entry) && Fails(entry, $"has the id {entry.Id} on a second 'node' or 'retired' line"));
        entries.RemoveAll(entry => (!byId.ContainsKey(entry.Id) || (entry.ReplacedBy is { } replacement && !byId.ContainsKey(replacement)))
            && Fails(entry, $"refers to the id {entry.ReplacedBy ?? entry.Id}, which has no 'node' or 'retired' line"));
        return entries;

        bool Fails(LockEntry entry, string fault)
        {
            report(entry.At, $"The lock file {fault}. {Restore}");
            return true;
        }
    }

    private static string Escape(string text) => Escaping.Replace(text, static c => Escapes.IndexOf(c) is >= 0 and var which ? $"\\{EscapeLetters[which]}" : null);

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
