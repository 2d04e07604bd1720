using Microsoft.CodeAnalysis.Text;
using TaxonomyGen.Generator.Reporting;

namespace TaxonomyGen.Generator.Emitting;

/// <summary>One file of generated code.</summary>
/// <param name="HintName">Its name among this generator's files.</param>
/// <param name="Text">The code, which is empty after a failure.</param>
/// <param name="Failure">What went wrong while it was written, if anything did.</param>
internal sealed record GeneratedFile(string HintName, SourceText Text, FileDiagnostic? Failure = null)
{
    public static GeneratedFile Write(EmitRequest request, CodeTarget target, CancellationToken cancellation)
    {
        var options = request.Model.Options;
        var suffix = request.Part == CodePart.Classes ? "-classes" : "";
        var hintName = $"{options.FullName(options.ClassName)}{suffix}.g.cs";
        try
        {
            var code = new SourceEmitter(request, target, cancellation).Emit();
            return new GeneratedFile(hintName, SourceText.From(code, Encoding.UTF8));
        }
        catch (Exception e) when (e is not OperationCanceledException)
        {
            var failure = FileDiagnostic.Failure(request.Model.File, e);
            return new GeneratedFile(hintName, SourceText.From("", Encoding.UTF8), failure);
        }
    }
}
