using System.Collections.Concurrent;
using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model.Queries;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Core.Model;

// These queries are needed only at run time, so the generator does not compile this folder.
internal sealed partial class Tree
{
    private SlugIndex? _slugs;
    private SearchIndex? _search;
    private ConcurrentDictionary<string, Translation>? _translations;
    private Tuple<string, Translation>? _lastTranslation;

    public SlugIndex BySlug => Volatile.Read(ref _slugs) ?? Lazily.Publish(ref _slugs, new SlugIndex(this));

    public SearchIndex Search => Volatile.Read(ref _search) ?? Lazily.Publish(ref _search, new SearchIndex(this));

    public Translation In(CultureInfo culture)
    {
        ArgumentNullException.ThrowIfNull(culture);

        // Callers usually ask for the same culture many times in a row, so the last answer is cached.
        if (Volatile.Read(ref _lastTranslation) is var (tag, last) && tag == culture.Name)
        {
            return last;
        }

        var wanted = Translation.Of(this, culture.Name);
        var shared = (Volatile.Read(ref _translations) ?? Lazily.Publish(ref _translations, new())).GetOrAdd(wanted.Key, wanted);
        Volatile.Write(ref _lastTranslation, Tuple.Create(culture.Name, shared));
        return shared;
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
