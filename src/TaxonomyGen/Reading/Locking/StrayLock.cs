using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Locking;

/// <summary>A lock whose file has been renamed, moved or deleted.</summary>
internal static class StrayLock
{
    /// <summary>Whether a <c>.lock</c> file is one of ours, and its own file is gone.</summary>
    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1035", Justification = "The compiler fails on an input that it cannot open.")]
    public static bool Is(string file)
    {
        try
        {
            // A pipe has no length, and reading one would never end. A link could lead to a pipe.
            var isPlainFile = new FileInfo(file).Length > 0 && !File.GetAttributes(file).HasFlag(FileAttributes.ReparsePoint);
            return isPlainFile
                && !File.Exists(file[..^LockInput.Extension.Length])
                && LockFormat.VersionIn(File.ReadLines(file).FirstOrDefault() ?? "") is not null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // Other programs keep their lock files open.
            return false;
        }
    }

    public static string Message(string lockFile) =>
        $"{Quote.Of(Path.GetFileName(lockFile))} locks a file that is not there, so it guards nothing. "
        + "If the file was renamed or moved, do the same to the lock. If the taxonomy is gone, delete the lock.";
}
