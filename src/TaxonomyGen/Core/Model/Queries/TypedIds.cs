using System.Runtime.CompilerServices;

namespace TaxonomyGen.Queries;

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
    public static int Require(this Tree tree, long id, Type idType) =>
        tree.Resolve(id) is >= 0 and var node ? node : Missing(tree, id, idType);

    public static string ExplainMissing(this Tree tree, long id, Type idType) =>
        tree.History.RetiredPath(id) is { } path && tree.History.RetiredPath(tree.History.Final(id)) is not null
            ? $"The id {id}, of {Quote.Of(path)}, was retired without a replacement."
            : $"None of the {Limits.Show(tree.Count)} nodes{(idType.IsEnum ? $" of {idType.Name}" : "")} has the id {id}.";

    private static int Missing(Tree tree, long id, Type idType) =>
        throw new KeyNotFoundException(tree.ExplainMissing(id, idType));
}
