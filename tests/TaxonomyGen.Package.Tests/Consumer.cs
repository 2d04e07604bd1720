namespace TaxonomyGen.Tests;

/// <summary>A project outside the repository that references the packed package.</summary>
internal sealed class Consumer(PackedFeed feed) : IDisposable
{
    public const string Console = "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable>";

    public const string Web = "Microsoft.NET.Sdk.Web";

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

    /// <summary>Builds with a compiler from a package. The SDK would use its own in place of one before 5.0, unless it is told.</summary>
    public void UseCompiler(string version) => Files.Write("App/Directory.Build.props", $"""
        <Project>
          <PropertyGroup>
            <RoslynCompilerType>Custom</RoslynCompilerType>
            <LangVersion>13</LangVersion>
            <!-- Some of the SDK's own generators are too new for an older compiler. -->
            <NoWarn>CS9057</NoWarn>
          </PropertyGroup>
          <ItemGroup><PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="{version}" /></ItemGroup>
        </Project>
        """);

    /// <summary>The distinct errors and warnings of a build, each from its file's name on.</summary>
    public List<string> Faults(params string[] arguments) =>
    [
        .. Dotnet(["build", .. arguments]).Output.Split('\n')
            .Where(line => line.Contains(": error ", StringComparison.Ordinal) || line.Contains(": warning ", StringComparison.Ordinal))
            .Select(line => line.Trim().Replace(Files["App"] + Path.DirectorySeparatorChar, ""))
            .Distinct(),
    ];

    public Command Dotnet(params string[] arguments) => Command.Dotnet(Files["App"], arguments);

    public string Run() => Dotnet("run").Succeeded().Trim();

    public void Dispose() => Files.Dispose();
}
