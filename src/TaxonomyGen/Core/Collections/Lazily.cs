namespace TaxonomyGen.Core.Collections;

/// <summary>Lazy initialization without a lock. If two threads race, both make the value and one result is dropped.</summary>
internal static class Lazily
{
    /// <summary>Stores a value unless another thread has already stored one. Returns the stored value.</summary>
    public static T Publish<T>(ref T? field, T value)
        where T : class => Interlocked.CompareExchange(ref field, value, null) ?? value;
}
