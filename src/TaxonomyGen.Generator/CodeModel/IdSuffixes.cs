namespace TaxonomyGen.CodeModel;

/// <summary>Makes names unique by adding ids. The result does not depend on the order of the rows.</summary>
internal static class IdSuffixes
{
    /// <summary>Gives every name that repeats the suffix of its id, unless it is pinned.</summary>
    public static void Add(string[] names, Func<int, long> idAt, ISet<int>? pinned = null)
    {
        // This repeats, because a suffixed name can collide with a third name.
        for (var repeated = FindRepeated(names); repeated.Count > 0; repeated = FindRepeated(names))
        {
            for (var i = 0; i < names.Length; i++)
            {
                if (repeated.Contains(names[i]) && pinned?.Contains(i) != true)
                {
                    names[i] = With(names[i], idAt(i));
                }
            }
        }
    }

    public static string With(string name, long id) => $"{name}_{id}";

    private static HashSet<string> FindRepeated(string[] names)
    {
        HashSet<string> seen = [];
        return [.. names.Where(name => !seen.Add(name))];
    }
}
