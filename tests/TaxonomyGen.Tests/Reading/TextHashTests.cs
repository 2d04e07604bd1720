using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Tests;

public class TextHashTests
{
    [Fact]
    public void Short_numbers_seldom_share_a_hash()
    {
        const int Count = 100_000;
        var hashes = Enumerable.Range(1_000_000, Count).Select(number => TextHash.Repeatable($"{number * 7}", salt: 0));
        Assert.InRange(hashes.Distinct().Count(), Count - 10, Count);
    }

    /// <summary>It chooses the rows that a guess looks at, which must be the same in every build.</summary>
    [Fact]
    public void The_repeatable_hash_is_the_same_in_every_process() => Assert.Equal(2040090176u, TextHash.Repeatable("Kitchen", salt: 0));
}
