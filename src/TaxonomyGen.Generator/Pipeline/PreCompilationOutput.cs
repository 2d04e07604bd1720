using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using TaxonomyGen.Generator.Emitting;

namespace TaxonomyGen.Generator.Pipeline;

/// <summary>
/// The compiler's <c>RegisterPreCompilationSourceOutput</c>, which adds source before other generators run, so that they see it.
/// It is experimental and older compilers lack it. So it is found by reflection, and only used if it has the expected shape.
/// </summary>
internal sealed class PreCompilationOutput
{
    private const string MethodName = "RegisterPreCompilationSourceOutput";

    private readonly MethodInfo _register;
    private readonly Delegate _action;

    private PreCompilationOutput(MethodInfo register, Delegate action)
    {
        _register = register;
        _action = action;
    }

    /// <summary>The method of a compiler's initialization context, or null if it has none that can be used.</summary>
    public static PreCompilationOutput? Find(Type contextType)
    {
        try
        {
            return contextType
                .GetMethods(BindingFlags.Public | BindingFlags.Instance)
                .Where(method => method.Name == MethodName && method.GetGenericArguments().Length == 1)
                .Select(method => Bind(method.MakeGenericMethod(typeof(GeneratedFile))))
                .FirstOrDefault(found => found is not null);
        }
        catch (ArgumentException)
        {
            // A type has gained a constraint, or cannot be a type argument any more.
            return null;
        }
    }

    /// <summary>Returns whether the compiler took the files.</summary>
    public bool TryRegister(object context, IncrementalValuesProvider<GeneratedFile> files)
    {
        try
        {
            _register.Invoke(context, [files, _action]);
            return true;
        }
        catch (TargetInvocationException)
        {
            return false;
        }
    }

    private static PreCompilationOutput? Bind(MethodInfo register)
    {
        if (register.GetParameters() is not [var source, var action])
        {
            return null;
        }

        if (source.ParameterType != typeof(IncrementalValuesProvider<GeneratedFile>))
        {
            return null;
        }

        if (action.ParameterType.GenericTypeArguments is not [var outputType, _])
        {
            return null;
        }

        if (outputType.GetMethod("AddSource", [typeof(string), typeof(SourceText)]) is not { } addSource)
        {
            return null;
        }

        var callback = (Delegate)
            typeof(PreCompilationOutput)
                .GetMethod(nameof(Callback), BindingFlags.NonPublic | BindingFlags.Static)!
                .MakeGenericMethod(outputType)
                .Invoke(null, [addSource]);
        return action.ParameterType.IsInstanceOfType(callback) ? new PreCompilationOutput(register, callback) : null;
    }

    private static Action<TOutput, GeneratedFile> Callback<TOutput>(MethodInfo addSource) =>
        (output, file) => addSource.Invoke(output, [file.HintName, file.Text]);
}
