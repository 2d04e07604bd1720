using TaxonomyGen.CodeModel;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.Tool.Input;

/// <summary>Finds the locks near some taxonomies that have lost their files.</summary>
internal static class StrayLocks
{
    /// <summary>Finds the stray locks. For a single file they are reported only if that file has no lock of its own.</summary>
    public static List<TaxonomyDiagnostic> Near(IEnumerable<TaxonomyItem> items)
    {
        var places = items
            .Where(item => item.File != Document.StandardInputName)
            .Where(item => item.Project is not null || !File.Exists(item.File + LockInput.Extension))
            .SelectMany(item => new[] { item.File, item.Project ?? item.File });
        var folders = places.Select(file => Path.GetDirectoryName(Path.GetFullPath(file))!).Distinct();
        var locks = folders.SelectMany(folder =>
            Directory.EnumerateFiles(folder, "*.*" + LockInput.Extension, new EnumerationOptions())
        );
        return
        [
            .. locks.Where(StrayLock.Is).Select(file => Path.GetRelativePath(".", file)).Order(StringComparer.Ordinal).Select(Warn),
        ];
    }

    private static TaxonomyDiagnostic Warn(string file) =>
        new(Fault.LockWithoutFile, StrayLock.Message(file), file, 1, 1, default);
}
