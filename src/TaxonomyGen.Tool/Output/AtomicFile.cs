namespace TaxonomyGen.Tool.Output;

internal static class AtomicFile
{
    public static void Write(string path, string text)
    {
        if (Path.GetExtension(path).ToLowerInvariant() is ".xlsx" or ".xls")
        {
            throw new ToolException(
                ExitCode.WrongCall,
                $"{path} would not be a workbook. Only tables can be written as one, and only as .xlsx."
            );
        }

        Write(path, Encoding.UTF8.GetBytes(text));
    }

    /// <summary>
    /// Writes beside the file and then renames, so that a reader or a failure finds either the old file or the new one, whole.
    /// </summary>
    public static void Write(string path, byte[] bytes)
    {
        if (
            Path.GetFullPath(path).StartsWith("/dev/", StringComparison.Ordinal)
            && !path.StartsWith("/dev/shm/", StringComparison.Ordinal)
        )
        {
            // A device must be written to, not replaced.
            using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            device.Write(bytes);
            return;
        }

        var target = new FileInfo(path) is { LinkTarget: not null } link
            ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName
            : Path.GetFullPath(path);
        var temporary = Path.Combine(Path.GetDirectoryName(target) ?? target, $".{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, target, overwrite: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }

            throw new ToolException(
                ExitCode.WrongCall,
                $"{path} cannot be written: "
                    + $"{(e is DirectoryNotFoundException ? "its folder does not exist." : e.Message.Replace(temporary, path))}"
            );
        }
    }
}
