using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.CodeModel;

/// <summary>The types that one file would generate.</summary>
/// <param name="File">The file.</param>
/// <param name="FullNames">The types with spaces between them, so that two claims with the same types are equal.</param>
internal sealed record TypeClaim(string File, string FullNames)
{
    private string[] Types => FullNames.Split(' ');

    public static TypeClaim Of(string file, CodeOptions options, CodeNames names)
    {
        string[] types = [options.ClassName, options.EnumName, options.ExtensionsName, .. names.Enums];
        return new TypeClaim(file, string.Join(" ", types.Select(options.FullName)));
    }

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
                owners[type] = claim.File;
            }
        }
    }
}
