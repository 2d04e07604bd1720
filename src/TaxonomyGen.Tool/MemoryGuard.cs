using TaxonomyGen.Tool.Output;

namespace TaxonomyGen.Tool;

/// <summary>Ends the tool with a message when a taxonomy and its lock do not fit into the memory that it may use.</summary>
internal static class MemoryGuard
{
    private const double FullShare = 0.85;
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(50);
    private static readonly long Limit = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
    private static Thread? _watcher;

    /// <summary>Prints the message, and returns the exit code.</summary>
    public static int Refuse()
    {
        Terminal.Note(
            $"error: The taxonomy and its lock do not fit into the {Limit / (1024 * 1024):N0} MB of memory that the tool may use. "
                + "Give it more memory, or split the file."
        );
        return (int)ExitCode.Faulty;
    }

    /// <summary>Refuses a little before the limit, because at the limit the runtime may collect garbage for many minutes.</summary>
    public static void Watch()
    {
        if (_watcher is null)
        {
            _watcher = new Thread(WaitUntilFull) { IsBackground = true };
            _watcher.Start();
        }
    }

    private static void WaitUntilFull()
    {
        while (true)
        {
            try
            {
                // Only a full collection shows how much is really in use.
                if (GC.GetGCMemoryInfo(GCKind.FullBlocking).PromotedBytes > FullShare * Limit)
                {
                    Environment.Exit(Refuse());
                }
            }
            catch (OutOfMemoryException)
            {
                // The main thread is about to fail too, and can report it. An exception on this thread would abort the tool.
            }

            Thread.Sleep(Interval);
        }
    }
}
