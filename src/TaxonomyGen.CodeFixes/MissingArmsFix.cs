using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Formatting;
using Microsoft.CodeAnalysis.Operations;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Generator.Analyzers;
using TaxonomyGen.Generator.Analyzers.Switches;
using TaxonomyGen.Reading.Diagnostics;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace TaxonomyGen.CodeFixes;

/// <summary>Gives a switch an arm for each root or child that it lacks. The new arms throw until they are filled in.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MissingArmsFix))]
[Shared]
public sealed class MissingArmsFix : ExpressionFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Fault.SwitchIncomplete.Id());

    private static ExpressionSyntax NotImplemented =>
        ObjectCreationExpression((TypeSyntax)Shortened(ParseTypeName("global::System.NotImplementedException")), ArgumentList(), null);

    private protected override IEnumerable<Choice> Choices(SyntaxNode node, OpenFile file, Diagnostic diagnostic)
    {
        var operation = file.Model.GetOperation(node, file.Cancellation);
        if (KnownTaxonomies.In(file.Model.Compilation) is not { } known || BranchSwitch.Of(operation, known) is not { } found)
        {
            return [];
        }

        // The new arms go before the first one that would otherwise take their nodes.
        HashSet<long?> missing = [.. found.Missing];
        var next = found.Arms.Find(arm => !arm.HasGuard && arm.Match(missing).Count > 0)?.Syntax;
        var usesMembers = found.Arms.SelectMany(arm => arm.Constants).SelectMany(constant => constant.DescendantsAndSelf()).Any(IsMember);
        var constants = found.Missing.ConvertAll(id => ConstantFor(id, found.Taxonomy, usesMembers));
        SyntaxNode completed = node is SwitchExpressionSyntax expression
            ? Complete(expression, constants, next)
            : Complete((SwitchStatementSyntax)node, constants, next);
        return [new Choice("Add the missing arms", node, completed)];

        static bool IsMember(IOperation part) => part is IFieldReferenceOperation { Field.ContainingType.TypeKind: TypeKind.Enum };
    }

    /// <summary>Names a node in the style of the other arms: by class or by enum member. If it has neither, its number is cast.</summary>
    private static ExpressionSyntax ConstantFor(long? id, CompiledTaxonomy taxonomy, bool usesMembers)
    {
        if (id is null)
        {
            return LiteralExpression(SyntaxKind.NullLiteralExpression);
        }

        var node = taxonomy.Tree.FindId(id.Value)!.Value;
        if (!usesMembers && taxonomy.ClassOf(node) is { } owner)
        {
            return Shortened(ParseExpression($"{FullName(owner)}.{GeneratedNames.Id}"));
        }

        var ids = FullName(taxonomy.Namespace.GetTypeMembers(taxonomy.Name + GeneratedNames.EnumSuffix)[0]);
        return Shortened(ParseExpression(taxonomy.MemberOf(node) is { } member ? $"{ids}.{FullName(member)}" : $"({ids}){id}"));

        static string FullName(ISymbol symbol) => symbol.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
    }

    private static SwitchStatementSyntax Complete(SwitchStatementSyntax statement, List<ExpressionSyntax> constants, SyntaxNode? next)
    {
        var position = next is SwitchSectionSyntax section ? statement.Sections.IndexOf(section) : statement.Sections.Count;
        return statement.WithSections(statement.Sections.InsertRange(position, constants.Select(SectionFor)));

        static SwitchSectionSyntax SectionFor(ExpressionSyntax constant) =>
            SwitchSection()
                .AddLabels(CaseSwitchLabel(constant))
                .AddStatements(ThrowStatement(NotImplemented))
                .WithAdditionalAnnotations(Formatter.Annotation);
    }

    /// <summary>The formatter does not put arms on lines of their own, so they copy the spacing of the first one.</summary>
    private static SwitchExpressionSyntax Complete(SwitchExpressionSyntax expression, List<ExpressionSyntax> constants, SyntaxNode? next)
    {
        var arms = expression.Arms;
        var indent = LastOf(arms.FirstOrDefault()?.GetLeadingTrivia() ?? default);
        var comma = Token(default, SyntaxKind.CommaToken, LastOf(expression.OpenBraceToken.TrailingTrivia));
        var parts = arms.GetWithSeparators().ToList();
        if (next is null && arms.SeparatorCount < arms.Count)
        {
            parts[parts.Count - 1] = arms.Last().WithoutTrailingTrivia();
            parts.Add(comma.WithTrailingTrivia(arms.Last().GetTrailingTrivia()));
        }

        var position = next is null ? parts.Count : parts.IndexOf(next);
        parts.InsertRange(position, constants.SelectMany(constant => new SyntaxNodeOrToken[] { ArmFor(constant), comma }));
        return expression.WithArms(SeparatedList<SwitchExpressionArmSyntax>(parts));

        SwitchExpressionArmSyntax ArmFor(ExpressionSyntax constant) =>
            SwitchExpressionArm(ConstantPattern(constant), ThrowExpression(NotImplemented)).NormalizeWhitespace().WithLeadingTrivia(indent);
    }

    /// <summary>The space or line end that comes after any comments.</summary>
    private static SyntaxTriviaList LastOf(SyntaxTriviaList trivia) => TriviaList(trivia.Skip(trivia.Count - 1));
}
