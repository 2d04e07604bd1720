namespace TaxonomyGen.Reading.Locking;

/// <summary>What speaks for a successor, from the weakest to the strongest.</summary>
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

/// <summary>The node of today's tree that an old one has most likely become, if anything speaks for one.</summary>
internal sealed record Suggestion(int? Node, Evidence Evidence);
