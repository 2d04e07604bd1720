using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Locking;

/// <summary>A lock whose file has been renamed, moved or deleted.</summary>
internal static class StrayLock
{
    public static string Message(string lockFile) =>
        $"{Quote.Of(Path.GetFileName(lockFile))} locks a file that is not there, so it guards nothing. "
        + "If the file was renamed or moved, do the same to the lock. If the taxonomy is gone, delete the lock.";
}
