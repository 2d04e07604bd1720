using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.CodeModel;

/// <summary>The types that one file would generate.</summary>
internal sealed record TypeClaim(string File, CodeOptions Options)
{
    private string[] Types => Array.ConvertAll([Options.ClassName, Options.EnumName, Options.ExtensionsName], Options.FullName);

    /// <summary>
    /// An error for each file that wants a type of an earlier one. Names that differ only by case count as one,
    /// as they do in the names of the generated files.
    /// </summary>
    public static IEnumerable<TaxonomyDiagnostic> FindClashes(IEnumerable<TypeClaim> claims)
    {
        var owners = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var claim in claims.OrderBy(claim => claim.File, StringComparer.Ordinal))
        {
            if (Array.Find(claim.Types, owners.ContainsKey) is { } taken)
            {
                var message =
                    $"{Quote.Of(claim.File)} and {Quote.Of(owners[taken])} would both generate {taken}. "
                    + "Give one of them another ClassName or Namespace.";
                yield return new TaxonomyDiagnostic(Fault.BadOption, message, claim.File, line: 1, column: 1, span: default);
                continue;
            }

            foreach (var type in claim.Types)
            {
                owners.Add(type, claim.File);
            }
        }
    }
}
