namespace TaxonomyGen.Tests;

/// <summary>A project outside the repository that references the packed package.</summary>
internal sealed class Consumer(PackedFeed feed) : IDisposable
{
    public const string Console = "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable>";

    public TempFolder Files { get; } = new();

    public string PackageReference => $"""<PackageReference Include="TaxonomyGen" Version="{feed.Version}" />""";

    public void WriteProject(string items, string properties = Console, string name = "App", bool referencesPackage = true, string sdk = "Microsoft.NET.Sdk") =>
        Files.Write($"{name}/{name}.csproj", $"""
            <Project Sdk="{sdk}">
              <PropertyGroup>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                <RestoreAdditionalProjectSources>{feed.Folder}</RestoreAdditionalProjectSources>
                {properties}
              </PropertyGroup>
              <ItemGroup>
                {(referencesPackage ? PackageReference : "")}
                {items}
              </ItemGroup>
            </Project>
            """);

    public Command Dotnet(params string[] arguments) => Command.Dotnet(Files["App"], arguments);

    public string Run() => Dotnet("run").Succeeded().Trim();

    public void Dispose() => Files.Dispose();
}
