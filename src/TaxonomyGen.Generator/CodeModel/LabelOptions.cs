using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Options;

namespace TaxonomyGen.CodeModel;

/// <summary>The options of a file whose names are the labels of another taxonomy.</summary>
/// <param name="LabelsFor">That taxonomy's class.</param>
/// <param name="Language">The tag of the labels, or null if the option is missing or wrong.</param>
internal sealed record LabelOptions(string LabelsFor, string? Language)
{
    /// <summary>
    /// Returns null unless <c>LabelsFor</c> is set. <c>Language</c> alone is ignored, because other generators use that name.
    /// </summary>
    public static LabelOptions? Read(Func<string, OptionValue> valueOf)
    {
        if (valueOf(nameof(LabelsFor)).Text is not { } target)
        {
            return null;
        }

        var language = valueOf(nameof(Language));
        var tag = LanguageTags.Parse(language.Text ?? "");
        if (tag is null)
        {
            language.Reject(language.Text ?? "", "A file of labels needs a language tag, such as de, fr-CA or es-419.");
        }

        return new LabelOptions(target, tag);
    }

    public bool AreFor(CodeOptions target) => LabelsFor == target.ClassName || LabelsFor == target.FullName(target.ClassName);
}
