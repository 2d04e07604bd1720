namespace TaxonomyGen.Reading.Locking;

internal enum ViolationKind
{
    /// <summary>The id leads to no node.</summary>
    Gone,

    /// <summary>The id was retired, and a node has it.</summary>
    RetiredIdUsed,

    /// <summary>The id leads to a node that may not be the one it was issued for.</summary>
    KeyInDoubt,

    /// <summary>The id's successor is not the node that was meant, or leads back to it.</summary>
    SuccessorInDoubt,

    /// <summary>The path leads to another node.</summary>
    PathTaken,

    /// <summary>The class or the enum's member leads to another node.</summary>
    ClassTaken,

    /// <summary>The node is outside what <c>Root</c> and <c>Depth</c> keep, so generated code no longer knows its id.</summary>
    LeftOut,
}

/// <summary>An id, path or class in the lock that no longer leads to its node or to a declared successor.</summary>
/// <param name="Kind">What is wrong.</param>
/// <param name="Line">The line that issued it.</param>
/// <param name="Node">The node of the whole tree that it leads to instead, if any.</param>
/// <param name="Detail">Why a key or a successor is in doubt, or the C# name that is taken.</param>
internal sealed record LockViolation(ViolationKind Kind, LockEntry Line, int? Node = null, string Detail = "");
