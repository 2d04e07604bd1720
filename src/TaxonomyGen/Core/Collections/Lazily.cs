namespace TaxonomyGen.Core.Collections;

/// <summary>Values that are made on first need. A race between threads only makes one twice.</summary>
internal static class Lazily
{
    /// <summary>Stores a value, unless another thread was first. Returns the one that stays.</summary>
    public static T Publish<T>(ref T? field, T value)
        where T : class => Interlocked.CompareExchange(ref field, value, null) ?? value;
}
