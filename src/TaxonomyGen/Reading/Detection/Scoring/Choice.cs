using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Scoring;

/// <summary>Why a reading was taken, which decides whether the user is told of it.</summary>
internal enum ChoiceReason
{
    /// <summary>Options, a lock or well-known headers state it. Its runners-up are shown only if errors follow.</summary>
    Stated,

    /// <summary>Well-known headers state it, but a rival fits the cells clearly better.</summary>
    StatedInDoubt,

    /// <summary>Well-known headers state a different reading, but the cells contradict it.</summary>
    CorrectsHeaders,

    /// <summary>It was guessed from the cells alone.</summary>
    Content,
}

/// <summary>The outcome of the competition.</summary>
/// <param name="Context">The read, with the options of the winner.</param>
/// <param name="Sheet">The table, with the roles of the winner.</param>
/// <param name="Reason">Why it has won.</param>
/// <param name="RunnersUp">The other readings that are worth showing, the best first.</param>
internal sealed record Choice(ReadContext Context, Sheet Sheet, ChoiceReason Reason, IEnumerable<Alternative> RunnersUp)
{
    public const int MaxRunnersUp = 2;
}

/// <summary>Another reading, as a message offers it.</summary>
internal sealed record Alternative(string Meaning, OptionSet PinnedOptions);
