namespace TaxonomyGen.Tool;

/// <summary>
/// Ends the tool with a message when its input does not fit into the memory that it may use. It does so a little before the limit,
/// at which the runtime may abort, or collect garbage for many minutes.
/// </summary>
internal sealed class MemoryGuard
{
    private const double FullShare = 0.85;
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(50);

    // All that a refusal needs is made in advance, because there may be no room for it then.
    private readonly long _limit = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
    private readonly Stream _errors = Console.OpenStandardError();
    private readonly byte[] _message;

    public MemoryGuard()
    {
        _message = Encoding.UTF8.GetBytes(
            $"error: The taxonomy and its lock do not fit into the {_limit / (1024 * 1024):N0} MB of memory that the tool may use. "
                + $"Give it more memory, or split the file.{Environment.NewLine}"
        );
        new Thread(Watch) { IsBackground = true }.Start();
    }

    /// <summary>Prints the message, and returns the exit code.</summary>
    public int Refuse()
    {
        _errors.Write(_message);
        return (int)ExitCode.Faulty;
    }

    /// <summary>Only a full collection shows how much is really in use.</summary>
    private void Watch()
    {
        while (GC.GetGCMemoryInfo(GCKind.FullBlocking).PromotedBytes < FullShare * _limit)
        {
            Thread.Sleep(Interval);
        }

        Environment.Exit(Refuse());
    }
}
