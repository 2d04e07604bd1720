namespace TaxonomyGen.Reading.Locking;

/// <summary>The evidence for a suggested successor, from the weakest to the strongest.</summary>
internal enum Evidence
{
    None,
    LostLevel,
    SharedWords,
    SameKey,
    SameKeyAndWord,
    SameWords,
    SameChildren,
    Namesake,
    SamePlace,
    SamePath,
}

/// <summary>The node that an old one has most likely become, or null if there is no evidence for any.</summary>
internal sealed record Suggestion(int? Node, Evidence Evidence);
