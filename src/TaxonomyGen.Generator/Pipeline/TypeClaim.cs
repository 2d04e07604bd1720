using TaxonomyGen.Generator.Reporting;
using TaxonomyGen.Options;

namespace TaxonomyGen.Generator.Pipeline;

/// <summary>The types that one file would generate.</summary>
internal sealed record TypeClaim(string File, CodeOptions Options)
{
    private IEnumerable<string> Types =>
        new[] { Options.ClassName, Options.EnumName, Options.ExtensionsName }.Select(Options.FullName);

    /// <summary>
    /// An error for each file that wants a type of an earlier one. Names that differ only by case count as one,
    /// as they do in the names of the generated files.
    /// </summary>
    public static EquatableArray<FileDiagnostic> FindClashes(IEnumerable<TypeClaim> claims)
    {
        var owners = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        List<FileDiagnostic> clashes = [];
        foreach (var claim in claims.OrderBy(claim => claim.File, StringComparer.Ordinal))
        {
            if (claim.Types.FirstOrDefault(owners.ContainsKey) is { } type)
            {
                clashes.Add(
                    new FileDiagnostic(
                        Fault.BadOption,
                        $"{Quote.Of(claim.File)} and {Quote.Of(owners[type])} would both generate {type}. "
                            + "Give one of them another ClassName or Namespace.",
                        claim.File
                    )
                );
                continue;
            }

            claim.Types.ToList().ForEach(name => owners.Add(name, claim.File));
        }

        return new([.. clashes]);
    }
}
