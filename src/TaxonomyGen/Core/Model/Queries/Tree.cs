using System.Collections.Concurrent;
using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model.Queries;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Core.Model;

// The queries that only programs ask. The generator leaves this folder out.
internal sealed partial class Tree
{
    private SlugIndex? _slugs;
    private SearchIndex? _search;
    private ConcurrentDictionary<string, Translation>? _translations;

    public SlugIndex BySlug => Volatile.Read(ref _slugs) ?? Lazily.Publish(ref _slugs, new SlugIndex(this));

    public SearchIndex Search => Volatile.Read(ref _search) ?? Lazily.Publish(ref _search, new SearchIndex(this));

    public Translation In(CultureInfo culture)
    {
        ArgumentNullException.ThrowIfNull(culture);
        var translation = Translation.Of(this, culture.Name);
        return (Volatile.Read(ref _translations) ?? Lazily.Publish(ref _translations, new())).GetOrAdd(translation.Key, translation);
    }

    public TaxonomyColumn ColumnNamed(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        var found = Columns.FirstOrDefault(column => column.Name == name)
            ?? Columns.FirstOrDefault(column => HeaderText.Key(column.Name) == HeaderText.Key(name))
            ?? Columns.FirstOrDefault(column => HeaderText.IsNumber(name, out var position) && column.Position == position);
        if (found is not null)
        {
            return found;
        }

        var suggestion = NearestText.Suggest(name, [.. Columns.Select(column => column.Name)]);
        throw new KeyNotFoundException($"There is no column of values called {Quote.Of(name)}.{suggestion}");
    }
}
