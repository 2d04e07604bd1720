using CsCheck;

namespace TaxonomyGen.Tests;

public class PlantedFaultTests
{
    [Fact]
    public void A_fault_leaves_the_reading_as_it_was_and_is_an_error_at_its_line() =>
        PlantedFault.Any.Check(1000, fault =>
        {
            var sound = Read.Text(fault.Sound.Csv());
            var faulty = Read.Text(fault.Text);

            Assert.Equal("TAX024:1", sound.Faults);
            Assert.Equal(fault.Sound.Paths.Order(), sound.Taxonomy.Select(node => string.Join("/", node.ToPath().Steps)).Order());
            Assert.Equal(GuessOf(sound), GuessOf(faulty));
            Assert.Equal(fault.Expected, ErrorsOf(faulty));
        });

    [Fact]
    public void Allowing_a_fault_leaves_the_reading_as_it_was() =>
        PlantedFault.Any.Check(300, fault =>
        {
            var allowed = Read.Text(fault.Text, "Allow=TAX001;TAX002;TAX003;TAX004;TAX007");

            Assert.Equal(GuessOf(Read.Text(fault.Sound.Csv())), GuessOf(allowed));
        });

    private static string[] GuessOf(Read read) => Read.OptionsIn(read.Diagnostics.Single(found => found.Id == "TAX024").Message);

    private static string ErrorsOf(Read read)
    {
        var errors = read.Diagnostics.Where(found => found.Severity == TaxonomySeverity.Error);
        return string.Join(" ", errors.Select(error => $"{error.Id}:{error.Line}"));
    }
}
