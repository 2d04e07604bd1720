extern alias generator;

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using PreCompilationOutput = generator::TaxonomyGen.Generator.Pipeline.PreCompilationOutput;

namespace TaxonomyGen.Tests;

/// <summary>The experimental API as later compilers might have it. Any change leads to the ordinary path.</summary>
public class PreCompilationTests
{
    private interface IAsReleased
    {
        void RegisterPreCompilationSourceOutput<T>(IncrementalValueProvider<T> source, Action<SourceProductionContext, T> action);

        void RegisterPreCompilationSourceOutput<T>(IncrementalValuesProvider<T> source, Action<SourceProductionContext, T> action);
    }

    private interface IMoreParameters
    {
        void RegisterPreCompilationSourceOutput<T>(IncrementalValuesProvider<T> source, Action<SourceProductionContext, T> action, bool flag);
    }

    private interface IConstrained
    {
        void RegisterPreCompilationSourceOutput<T>(IncrementalValuesProvider<T> source, Action<SourceProductionContext, T> action)
            where T : struct;
    }

    private interface IOtherCallback
    {
        void RegisterPreCompilationSourceOutput<T>(IncrementalValuesProvider<T> source, Func<SourceProductionContext, T> action);
    }

    private interface INoAddSource
    {
        void RegisterPreCompilationSourceOutput<T>(IncrementalValuesProvider<T> source, Action<string, T> action);
    }

    private interface IRefContext
    {
        void RegisterPreCompilationSourceOutput<T>(IncrementalValuesProvider<T> source, Action<RefContext, T> action);
    }

    [Theory]
    [InlineData(typeof(IAsReleased), true)]
    [InlineData(typeof(object), false)]
    [InlineData(typeof(IMoreParameters), false)]
    [InlineData(typeof(IConstrained), false)]
    [InlineData(typeof(IOtherCallback), false)]
    [InlineData(typeof(INoAddSource), false)]
    [InlineData(typeof(IRefContext), false)]
    public void Only_the_known_shape_is_used(Type context, bool isUsed) => Assert.Equal(isUsed, PreCompilationOutput.Find(context) is not null);

    [Fact]
    public void A_compiler_that_refuses_is_passed_over() => Assert.False(PreCompilationOutput.Find(typeof(IAsReleased))!.TryRegister(new Refusing(), default));

    private readonly ref struct RefContext(List<string> names)
    {
        public void AddSource(string hintName, SourceText text) => names.Add($"{hintName} {text.Length}");
    }

    private sealed class Refusing : IAsReleased
    {
        public void RegisterPreCompilationSourceOutput<T>(IncrementalValueProvider<T> source, Action<SourceProductionContext, T> action) => throw new NotSupportedException();

        public void RegisterPreCompilationSourceOutput<T>(IncrementalValuesProvider<T> source, Action<SourceProductionContext, T> action) => throw new NotSupportedException();
    }
}
