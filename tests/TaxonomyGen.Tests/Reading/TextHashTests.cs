using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Tests;

public class TextHashTests
{
    [Fact]
    public void Numbered_names_of_any_length_seldom_share_a_hash()
    {
        const int Count = 20_000;
        Assert.All(Enumerable.Range(0, 17), length =>
        {
            var names = Enumerable.Range(0, Count).Select(number => $"{"Parent of a child"[..length]}{number:D5}");
            Assert.InRange(names.Select(name => TextHash.Repeatable(name, salt: 0)).Distinct().Count(), Count - 5, Count);
        });
    }

    /// <summary>It chooses the rows that a guess looks at, which must be the same in every build.</summary>
    [Fact]
    public void The_repeatable_hash_is_the_same_in_every_process() => Assert.Equal(363923947u, TextHash.Repeatable("Kitchen", salt: 0));
}
