#if NET
using System.Text.RegularExpressions;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Api.Export;

/// <summary>A directory for each node. The names are safe on every system, so that the folders can be copied to any.</summary>
internal static partial class FolderFormat
{
    // Leaves room for an id inside the 255 bytes that file systems allow.
    private const int MaxBytes = 200;

    public static void Write(Tree tree, string directory)
    {
        var names = Names(tree);
        var roots = tree.Children[tree.Top].ToArray();
        var existed = Directory.Exists(directory);
        var present = existed
            ? Directory.EnumerateFileSystemEntries(directory).Select(entry => Comparable(Path.GetFileName(entry))).ToHashSet()
            : [];
        if (roots.Select(root => names[root]).FirstOrDefault(name => present.Contains(Comparable(name))) is { } taken)
        {
            throw new IOException(
                $"{Quote.Of(Path.Combine(directory, taken))} exists already, and nothing is overwritten. Choose an empty folder."
            );
        }

        // The folders are made in a staging folder and then moved, so that a failure leaves nothing half done.
        var staging = Directory.CreateDirectory(Path.Combine(directory, $".{Guid.NewGuid():N}")).FullName;
        var done = false;
        try
        {
            var paths = Create(tree, names, staging);
            Array.ForEach(roots, root => Directory.Move(paths[root], Path.Combine(directory, names[root])));
            done = true;
        }
        finally
        {
            Directory.Delete(done || existed ? staging : directory, recursive: true);
        }
    }

    /// <summary>Returns each node's directory.</summary>
    private static string[] Create(Tree tree, string[] names, string top)
    {
        var paths = new string[tree.Count];
        foreach (var node in tree.Nodes)
        {
            paths[node] = Path.Combine(tree.ParentOf(node) is { } parent ? paths[parent] : top, names[node]);
            Directory.CreateDirectory(paths[node]);
        }

        foreach (var node in tree.Nodes)
        {
            foreach (var parent in tree.ParentsOf(node).Skip(1))
            {
                Directory.CreateSymbolicLink(
                    Path.Combine(paths[parent], names[node]),
                    Path.GetRelativePath(paths[parent], paths[node])
                );
            }
        }

        return paths;
    }

    private static string[] Names(Tree tree)
    {
        var names = tree.Nodes.Select(node => Safe(tree.NameOf(node))).ToArray();

        // '%' is always encoded, so no name can look like another's with its id.
        var namesakes = tree
            .Nodes.Append(tree.Top)
            .SelectMany(parent => tree.Children.Segment(parent).GroupBy(child => Comparable(names[child])));
        var colliding = namesakes.Where(same => same.Count() > 1).SelectMany(same => same).ToHashSet();
        return [.. names.Select((name, node) => colliding.Contains(node) ? $"{name} %{tree.Ids[node]}%" : name)];
    }

    private static string Comparable(string name) => LookAlikes.Fold(UnicodeForms.Compose(name)).ToUpperInvariant();

    private static string Safe(string name)
    {
        var safe = new StringBuilder();
        var bytes = 0;
        foreach (var rune in name.EnumerateRunes().TakeWhile(_ => bytes < MaxBytes))
        {
            var isForbidden = rune.Value < ' ' || (rune.IsAscii && "<>:\"/\\|?*%\u007F".Contains((char)rune.Value));
            var text = isForbidden ? Encoded((char)rune.Value) : rune.ToString();
            safe.Append(text);
            bytes += Encoding.UTF8.GetByteCount(text);
        }

        // Windows drops a final dot or space and has device names, and elsewhere a first dot hides a folder or makes it ".git".
        name = safe[^1] is '.' or ' ' ? safe.ToString(0, safe.Length - 1) + Encoded(safe[^1]) : safe.ToString();
        return name[0] == '.' || Device().IsMatch(name) ? Encoded(name[0]) + name[1..] : name;

        static string Encoded(char c) => $"%{(int)c:X2}";
    }

    [GeneratedRegex(
        @"^(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³]) *(\.|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Device();
}
#endif
