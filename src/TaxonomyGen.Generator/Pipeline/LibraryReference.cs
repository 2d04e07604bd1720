using Microsoft.CodeAnalysis;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Generator.Reporting;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Generator.Pipeline;

/// <summary>The project's reference to the library, which some ways of adding the package leave out.</summary>
internal static class LibraryReference
{
    private const string AssemblyName = "TaxonomyGen";

    /// <summary>
    /// Whether a reference may be the library. There is no compilation yet, so this goes by name, and accepts an unnamed one.
    /// </summary>
    public static bool MayBe(MetadataReference reference) =>
        reference switch
        {
            CompilationReference project => project.Compilation.AssemblyName == AssemblyName,
            PortableExecutableReference { FilePath: { } file } => AssemblyName.Equals(
                Path.GetFileNameWithoutExtension(file),
                StringComparison.OrdinalIgnoreCase
            ),
            _ => true,
        };

    /// <summary>One error for a project that has taxonomies but not the library.</summary>
    public static EquatableArray<FileDiagnostic> Check(IEnumerable<TypeClaim> taxonomies, bool hasLibrary)
    {
        if (hasLibrary || taxonomies.FirstOrDefault() is not { } first)
        {
            return default;
        }

        const string Message =
            "The project has TaxonomyGen's generator but not its library, which the generated code needs. "
            + "A GlobalPackageReference leaves the library out, and so does IncludeAssets without 'compile'. "
            + "Use a plain <PackageReference Include=\"TaxonomyGen\" /> instead; Directory.Build.props can give it to every project.";
        return new([new FileDiagnostic(Fault.LibraryMissing, Message, first.File)]);
    }
}
