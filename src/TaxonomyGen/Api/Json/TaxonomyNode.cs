#if NET
using System.Text.Json.Serialization;

namespace TaxonomyGen;

public readonly partial struct TaxonomyNode<TId> : IJsonOnDeserializing
{
    /// <summary>A node has nothing to set, so reading one would give the default value without a word.</summary>
    void IJsonOnDeserializing.OnDeserializing() =>
        throw new NotSupportedException($"A node cannot be read from JSON. Read its {typeof(TId).Name}, and look the node up.");
}
#endif
