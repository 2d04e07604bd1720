using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace TaxonomyGen.Tests;

/// <summary>Reads a file as the compiler would, with a copy of the library that counts each turn of a loop and each call of a lambda.</summary>
internal static class CountedReader
{
    private const string Driver = """
        using TaxonomyGen;
        using TaxonomyGen.CodeModel;
        using TaxonomyGen.Reading.Locking;
        using TaxonomyGen.Reading.Sources;

        namespace TaxonomyGen.Api.Export
        {
            // The generator of regular expressions does not run here.
            internal static partial class FolderFormat { private static partial System.Text.RegularExpressions.Regex Device() => null; }
        }

        public static class Counted
        {
            [ThreadStatic]
            public static long Steps;

            public static long Merge(string first, string second)
            {
                Steps = 0;
                var before = TaxonomyGen.Taxonomy.FromText(first);
                var merged = before.Merge(TaxonomyGen.Taxonomy.FromText(second), TaxonomyMergeMode.Update);
                merged.Export(TaxonomyFormat.Path);
                return before.Compare(merged).Count == before.Count ? Steps : -1;
            }

            public static (long, string, int) Read(string text, string lockText, string[] options)
            {
                Steps = 0;
                var metadata = new ItemMetadata(options.Select(option => option.Split('=', 2)).Select(pair => (pair[0], pair[1])));
                var locked = lockText is null ? null : new LockInput("t.lock", TextDecoder.Accept(lockText));
                var file = new TaxonomyItem("t.taxonomy.csv", metadata, null).Compile(TextDecoder.Accept(text), locked, default);
                return (Steps, string.Join(" ", file.Diagnostics.Select(found => found.Id).Distinct().Order()), file.Reading.Tree?.Count ?? 0);
            }
        }
        """;

    private static readonly MethodInfo ReadMethod = Build();

    public static (long Steps, string Faults, int Nodes) Read(string text, params string[] options) =>
        ((long, string, int))ReadMethod.Invoke(null, [text, null, options])!;

    public static (long Steps, string Faults, int Nodes) ReadLocked(string text, string lockText) =>
        ((long, string, int))ReadMethod.Invoke(null, [text, lockText, Array.Empty<string>()])!;

    /// <summary>The steps of all that the tool's merge does, for two files in which each node has one changed cell.</summary>
    public static long Merge(string first, string second) => (long)ReadMethod.DeclaringType!.GetMethod("Merge")!.Invoke(null, [first, second])!;

    private static MethodInfo Build()
    {
        var plain = LibrarySource.Compile();
        var counting = plain.SyntaxTrees.Select(file => file.WithRootAndOptions(new Counter(plain.GetSemanticModel(file)).Visit(file.GetRoot()), file.Options));
        using var image = new MemoryStream();
        var emitted = plain.RemoveAllSyntaxTrees().AddSyntaxTrees(counting.Append(LibrarySource.Parse("Driver.cs", Driver))).Emit(image);
        Assert.DoesNotContain(emitted.Diagnostics, found => found.Severity == DiagnosticSeverity.Error);
        return Assembly.Load(image.ToArray()).GetType("Counted")!.GetMethod("Read")!;
    }

    private sealed class Counter(SemanticModel model) : CSharpSyntaxRewriter
    {
        private static readonly StatementSyntax Step = ParseStatement("global::Counted.Steps++;");

        public override SyntaxNode? VisitBlock(BlockSyntax node)
        {
            var block = (BlockSyntax)base.VisitBlock(node)!;
            var isRepeated = node.Parent is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax or LambdaExpressionSyntax;
            return isRepeated ? block.WithStatements(block.Statements.Insert(0, Step)) : block;
        }

        public override SyntaxNode? VisitSimpleLambdaExpression(SimpleLambdaExpressionSyntax node)
        {
            var lambda = (SimpleLambdaExpressionSyntax)base.VisitSimpleLambdaExpression(node)!;
            if (lambda.ExpressionBody is not { } body)
            {
                return lambda;
            }

            var returnsNothing = model.GetSymbolInfo(node).Symbol is IMethodSymbol { ReturnsVoid: true };
            return lambda.WithExpressionBody(null).WithBlock(Block(Step, returnsNothing ? ExpressionStatement(body) : ReturnStatement(body)));
        }
    }
}
