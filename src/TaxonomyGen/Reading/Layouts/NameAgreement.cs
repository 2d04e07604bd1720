using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>Checks a name column that repeats what the levels or the path already say.</summary>
internal static class NameAgreement
{
    public static void Check(ReadContext context, Cell named, Cell decided, string decider)
    {
        if (!named.IsEmpty && !context.Text.Same(named, decided))
        {
            Report(context, named, decided, decider);
        }
    }

    private static void Report(ReadContext context, Cell named, Cell decided, string decider) =>
        context.Report(Fault.ColumnsDisagree, named, () =>
            $"The name column says {context.Quoted(named)}, but the {decider} of that row says "
            + $"{context.Quoted(decided)}, which is used. Make them agree."
            + LookAlikes.Explain(context.Text.String(named), context.Text.String(decided))
        );
}
