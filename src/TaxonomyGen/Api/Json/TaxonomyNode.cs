#if NET
using System.Text.Json.Serialization;

namespace TaxonomyGen;

public readonly partial struct TaxonomyNode<TId> : IJsonOnDeserializing
{
    /// <summary>Throws, because a node has no setters and would silently be read as the default value.</summary>
    void IJsonOnDeserializing.OnDeserializing() =>
        throw new NotSupportedException($"A node cannot be read from JSON. Read its {typeof(TId).Name}, and look the node up.");
}
#endif
