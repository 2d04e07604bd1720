using TaxonomyGen.Core.Collections;
using TaxonomyGen.Reading.Layouts;

namespace TaxonomyGen.Reading.Validation;

/// <summary>Entries that have passed validation: each node has an id of its own, and none is its own ancestor.</summary>
/// <param name="Entries">All entries. Those that no link leads to are not nodes.</param>
/// <param name="Ids">Each entry's id.</param>
/// <param name="Children">The children of each entry, and after the last entry the roots.</param>
/// <param name="MainParent">The canonical parent of an entry. It is null unless some node has several.</param>
internal sealed record ValidatedGraph(EntryList Entries, long[] Ids, Groups Children, Func<int, int?>? MainParent);
