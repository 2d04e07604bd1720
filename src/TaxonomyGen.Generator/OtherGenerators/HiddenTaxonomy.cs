using Microsoft.CodeAnalysis;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Generator.Pipeline;

namespace TaxonomyGen.Generator.OtherGenerators;

/// <summary>A taxonomy as other generators see it. To them, a type that is added late is a name that does not resolve.</summary>
/// <param name="Options">What its types are called, and which depend on usage.</param>
/// <param name="CanAddEarly">Whether the compiler can add source before other generators run.</param>
/// <param name="Switches">What the project says about other generators.</param>
internal sealed record HiddenTaxonomy(CodeOptions Options, bool CanAddEarly, GeneratorSwitches Switches)
{
    /// <summary>The enums of its columns, which are generated beside that of its ids.</summary>
    public EquatableArray<string> ColumnEnums { get; init; }

    public bool HidesClasses => HidesEnum || Options.Emit == EmitMode.UsedClasses;

    public bool HidesEnum => !CanAddEarly || Switches.JsonResolver || Options.Emit == EmitMode.Used;

    public bool IsEnum(ITypeSymbol type) => type.TypeKind == TypeKind.Error && IsEnum(type.Name);

    public bool IsEnum(string name) => HidesEnum && (name == Options.EnumName || ColumnEnums.Items.Contains(name));

    /// <summary>Whether the enum is in the type's own name, as in <c>List&lt;GoodsId?&gt;</c>.</summary>
    public bool IsSpelledIn(ITypeSymbol type) => IsEnum(type) || TypeParts.Arguments(type).Any(IsSpelledIn);

    /// <summary>Whether the enum is in the type's name, or in those of its members at any depth.</summary>
    public bool IsReachedFrom(ITypeSymbol type) => TypeParts.Reachable(type).Any(IsEnum);

    /// <summary>Whether some code names the root class or the hidden enum.</summary>
    public bool IsNamedIn(SyntaxNode code) =>
        code.DescendantTokens().Any(token => token.ValueText == Options.ClassName || IsEnum(token.ValueText));

    public string Explain(HiddenTypeUse use)
    {
        var enums = string.Join(" or ", ColumnEnums.Items.Prepend(Options.EnumName));
        var what = use.IsForConstant ? $"a constant of {Options.ClassName}" : enums;
        return $"{use.Generator} needs {what} here, but cannot see it in this project. {Remedy(use.IsForConstant)}, "
            + $"or move the file to a project of its own and reference that. {use.Shortcut}".TrimEnd();
    }

    private string Remedy(bool isForConstant)
    {
        if (!CanAddEarly)
        {
            return "This compiler hides one generator's types from another. "
                + "Build with Roslyn 5.9 or later (the .NET SDK 10.0.401, or the package Microsoft.Net.Compilers.Toolset)";
        }

        if (Switches.JsonResolver)
        {
            return "The types stay hidden while SYSLIB1030 is in NoWarn. Remove it there, and move any TaxonomyIdConverter "
                + "from TypeInfoResolverChain to Converters";
        }

        var mode = isForConstant ? EmitMode.All : EmitMode.UsedClasses;
        return $"Under Emit=\"{Options.Emit}\" it depends on the project's own code. Set Emit=\"{mode}\"";
    }
}
