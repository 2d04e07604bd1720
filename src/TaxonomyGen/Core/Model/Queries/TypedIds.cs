using System.Runtime.CompilerServices;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Core.Model.Queries;

/// <summary>Converts between stored ids and the type that a taxonomy shows them as: <see cref="long"/>, or an enum over it.</summary>
internal static class TypedIds
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ToNumber<TId>(TId id)
        where TId : struct => Unsafe.As<TId, long>(ref id);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TId FromNumber<TId>(long id)
        where TId : struct => Unsafe.As<long, TId>(ref id);

    /// <summary>The node with an id, which must exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Require(this Tree tree, long id, Type idType)
    {
        var node = tree.ResolveOrNone(id);
        return node >= 0 ? node : Missing(tree, id, idType);
    }

    public static string ExplainMissing(this Tree tree, long id, Type idType)
    {
        if (tree.History.FindRetired(id) is { } retired && tree.History.LeadsNowhere(id))
        {
            return $"The id {id}, of {Quote.Of(retired.Path)}, {tree.ExplainRetirement(id)}";
        }

        var ofEnum = idType.IsEnum ? $" of {idType.Name}" : "";
        return $"None of the {Limits.Show(tree.Count)} nodes{ofEnum} has the id {id}.";
    }

    private static int Missing(Tree tree, long id, Type idType) =>
        throw new KeyNotFoundException(tree.ExplainMissing(id, idType));
}
