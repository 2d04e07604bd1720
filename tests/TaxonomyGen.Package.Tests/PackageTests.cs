using System.IO.Compression;
using System.Reflection.PortableExecutable;

namespace TaxonomyGen.Tests;

/// <summary>What the packages hold, and the ways to reference them.</summary>
[Collection(nameof(PackedFeed))]
public sealed class PackageTests(PackedFeed feed)
{
    [Fact]
    public void The_package_holds_its_own_assemblies_and_no_compiler_dependency()
    {
        using var package = Open("TaxonomyGen");
        Assert.Equal(
            ["analyzers/dotnet/cs/TaxonomyGen.CodeFixes.dll", "analyzers/dotnet/cs/TaxonomyGen.Generator.dll", "lib/net8.0/TaxonomyGen.dll", "lib/netstandard2.0/TaxonomyGen.dll"],
            Assemblies(package).Select(entry => entry.FullName).Order(StringComparer.Ordinal));
        Assert.DoesNotContain("CodeAnalysis", Text(package, "TaxonomyGen.nuspec"));
    }

    [Theory]
    [InlineData("TaxonomyGen")]
    [InlineData("TaxonomyGen.AspNetCore")]
    [InlineData("TaxonomyGen.Tool")]
    public void Each_package_has_symbols_the_manual_and_a_readme_without_relative_links(string name)
    {
        using var package = Open(name);
        Assert.NotEmpty(Assemblies(package));
        Assert.All(Assemblies(package), assembly => Assert.True(HasSymbols(assembly), assembly.FullName));
        Assert.DoesNotMatch(@"\]\((?!https://)", Text(package, "README.md"));
        Assert.StartsWith("# Layouts", Text(package, "docs/layouts.md"));
    }

    [Fact]
    public void A_GlobalPackageReference_gets_one_clear_error()
    {
        using var app = new Consumer(feed);
        app.WriteProject("""<AdditionalFiles Include="goods.txt;places.txt" Taxonomy="true" />""", referencesPackage: false);
        app.Files.Write("Directory.Packages.props", $"""
            <Project>
              <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
              <ItemGroup><GlobalPackageReference Include="TaxonomyGen" Version="{feed.Version}" /></ItemGroup>
            </Project>
            """);
        app.Files.Write("App/goods.txt", "1 - Tea");
        app.Files.Write("App/places.txt", "1 - Lyon");
        app.Files.Write("App/Program.cs", "Console.WriteLine(App.Goods.Tea.Name);\nrecord Item(App.GoodsId Category = App.Goods.Tea.Id);");
        Assert.Matches("error TAX035: .* A GlobalPackageReference leaves the library out", Assert.Single(app.Faults()));

        app.WriteProject("", referencesPackage: false);
        app.Files.Write("App/Program.cs", "Console.WriteLine();");
        Assert.Empty(app.Faults());
    }

    private static IEnumerable<ZipArchiveEntry> Assemblies(ZipArchive package) =>
        package.Entries.Where(entry => entry.Name.StartsWith("TaxonomyGen", StringComparison.Ordinal) && entry.Name.EndsWith(".dll", StringComparison.Ordinal));

    private static bool HasSymbols(ZipArchiveEntry assembly)
    {
        using var bytes = new MemoryStream();
        assembly.Open().CopyTo(bytes);
        bytes.Position = 0;
        using var image = new PEReader(bytes);
        return image.ReadDebugDirectory().Any(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
    }

    private static string Text(ZipArchive package, string name)
    {
        using var reader = new StreamReader(package.GetEntry(name)!.Open());
        return reader.ReadToEnd();
    }

    private ZipArchive Open(string name) => ZipFile.OpenRead(Path.Combine(feed.Folder, $"{name}.{feed.Version}.nupkg"));
}
