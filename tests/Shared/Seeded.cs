using CsCheck;

namespace TaxonomyGen.Tests;

/// <summary>
/// Runs a property on the same cases every time. CsCheck's own <c>Sample</c> seeds only its first case, so each case is
/// drawn here from one fixed stream, and a failing one is handed to <c>Sample</c> to be shrunk.
/// </summary>
internal static class Seeded
{
    /// <summary>TAXONOMYGEN_CASES multiplies the number of cases, for a longer search.</summary>
    private static readonly int Factor = int.Parse(Environment.GetEnvironmentVariable("TAXONOMYGEN_CASES") ?? "1", CultureInfo.InvariantCulture);

    public static Gen<T> Pick<T>(params T[] items) => Gen.Int[0, items.Length - 1].Select(index => items[index]);

    public static void Check<T>(this Gen<T> generator, int cases, Action<T> property)
    {
        var random = new PCG(1, 20261218UL);
        for (var i = 0; i < cases * Factor; i++)
        {
            var seed = random.ToString();
            try
            {
                property(generator.Generate(random, null, out _));
            }
            catch (Exception)
            {
                generator.Sample(property, seed: seed, iter: 500, threads: 1);
                throw;
            }
        }
    }
}
