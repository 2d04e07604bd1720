namespace TaxonomyGen.Layouts;

/// <summary>Which column plays which part in stating the tree. A part that no column plays is -1.</summary>
internal sealed class ColumnRoles
{
    private readonly IReadOnlyList<string> _headers;
    private readonly string[] _keys;

    /// <summary>Casts the parts that the options and the headers settle.</summary>
    /// <param name="headers">The name of each column.</param>
    /// <param name="options">The options that name columns.</param>
    /// <param name="isLinked">Whether the rows come already linked, as nested JSON objects do.</param>
    public ColumnRoles(IReadOnlyList<string> headers, TaxonomyOptions options, bool isLinked = false)
    {
        (_headers, _keys) = (headers, [.. headers.Select(HeaderText.Key)]);
        Id = Given(nameof(options.IdColumn), options.IdColumn);
        Name = Given(nameof(options.NameColumn), options.NameColumn);
        Path = Given(nameof(options.PathColumn), options.PathColumn);
        Parent = Given(nameof(options.ParentColumn), options.ParentColumn);
        Children = isLinked ? -1 : Given(nameof(options.ChildrenColumn), options.ChildrenColumn);
        Levels = [.. options.LevelColumns.Select(name => Given(nameof(options.LevelColumns), name))];
        Layout =
            (
                isLinked ? TaxonomyLayout.Adjacency
                : options.Layout is TaxonomyLayout.Json ? null
                : options.Layout
            )
            ?? (
                Path >= 0 ? TaxonomyLayout.Path
                : Levels.Length > 0 ? TaxonomyLayout.Levels
                : Parent >= 0 || Children >= 0 ? TaxonomyLayout.Adjacency
                : LayoutOfHeaders()
            );
        CastByHeaders(isLinked);
    }

    public TaxonomyLayout? Layout { get; set; }

    public int Id { get; set; } = -1;

    public int Name { get; set; } = -1;

    public int Path { get; set; } = -1;

    public int Parent { get; set; } = -1;

    public int Children { get; set; } = -1;

    public int[] Levels { get; set; } = [];

    /// <summary>Says which option names a column that is not there.</summary>
    public string? MissingColumn { get; private set; }

    /// <summary>How many parts were found by the text of a header, which is the evidence that the row is one.</summary>
    public int Recognised { get; private set; }

    public bool IsComplete =>
        MissingColumn is null
        && Layout switch
        {
            TaxonomyLayout.Path => Path >= 0,
            TaxonomyLayout.Adjacency => Name >= 0 && (Parent >= 0 || Children >= 0),
            TaxonomyLayout.Levels or TaxonomyLayout.Outline => Levels.Length > 0,
            TaxonomyLayout.Codes => Id >= 0 && Name >= 0,
            _ => false,
        };

    public bool IsFree(int column) =>
        column != Id
        && column != Name
        && column != Path
        && column != Parent
        && column != Children
        && Array.IndexOf(Levels, column) < 0;

    /// <summary>The free column with the first of these headers, or -1.</summary>
    public int Find(params string[] keys)
    {
        foreach (var key in keys)
        {
            var column = Array.IndexOf(_keys, key);
            if (column >= 0 && key.Length > 0 && IsFree(column))
            {
                return column;
            }
        }

        return -1;
    }

    /// <summary>What the parent column's header says that it refers to: <c>code</c> for <c>parent_code</c>.</summary>
    public string ParentSubject =>
        Parent < 0 ? "" : string.Concat(HeaderText.Words(_headers[Parent]).Where(word => word != "parent"));

    public int FindId() =>
        Find([.. HeaderWords.Id, .. new[] { Path, Name }.Where(column => column >= 0).Select(column => _keys[column] + "id")]);

    private TaxonomyLayout? LayoutOfHeaders()
    {
        var hasPath = Find(HeaderWords.Path) >= 0;
        var levels = HeaderWords.FindLevels(_headers).Length;
        var hasName = Name >= 0 || FindName() >= 0;
        var hasParent = FindParent() >= 0;
        return hasPath && !(hasParent && hasName) ? TaxonomyLayout.Path
            : levels > 1 ? TaxonomyLayout.Levels
            : hasParent || ((hasName || FindId() >= 0) && Find([.. HeaderWords.PossibleParent, .. HeaderWords.Children]) >= 0)
                ? TaxonomyLayout.Adjacency
            : levels == 1 && _keys.Length == 1 ? TaxonomyLayout.Levels
            : null;
    }

    private void CastByHeaders(bool isLinked)
    {
        switch (Layout)
        {
            case TaxonomyLayout.Path:
                Path = Cast(Path, Find(HeaderWords.Path));
                Name = Cast(Name, Find("name"));
                break;
            case TaxonomyLayout.Levels or TaxonomyLayout.Outline:
                if (Levels.Length == 0)
                {
                    Levels = Array.FindAll(HeaderWords.FindLevels(_headers), IsFree);
                    Recognised += Levels.Length;
                }

                Parent = Cast(Parent, FindParent());
                Name = Cast(Name, Find("name"));
                break;
            case TaxonomyLayout.Adjacency:
                if (Parent < 0 && Children < 0)
                {
                    Parent = Cast(Cast(Parent, FindParent()), isLinked ? -1 : Find(HeaderWords.PossibleParent));
                    Children = Parent < 0 && !isLinked ? Cast(Children, Find(HeaderWords.Children)) : -1;
                }

                break;
        }

        Id = Cast(Id, FindId());
        if (Layout is TaxonomyLayout.Adjacency or TaxonomyLayout.Codes)
        {
            Id = Cast(
                Id,
                ParentSubject.EndsWith("id", StringComparison.Ordinal) ? Find(ParentSubject)
                    : Layout == TaxonomyLayout.Codes ? Only("code")
                    : -1
            );
            Name = Cast(Cast(Cast(Name, FindName()), Find(ParentSubject)), Find("description"));

            // A table of two columns has nothing else that could be the name.
            if (Name < 0 && Layout == TaxonomyLayout.Adjacency && _keys.Count(key => key.Length > 0) == 2)
            {
                (Name, Id) = (Id >= 0 ? Id : Array.FindIndex(_keys, key => key.Length > 0 && Find(key) >= 0), Id);
            }
        }
    }

    private int FindParent() =>
        Find(HeaderWords.Parent) is >= 0 and var known
            ? known
            : Find([
                .. _headers
                    .Where(header => HeaderText.Words(header) is ["parent", _, ..] or [_, "parent"] or [_, "parent", "id"])
                    .Select(HeaderText.Key),
            ]);

    private int FindName()
    {
        var labels = _headers
            .Select(header => (Key: HeaderText.Key(header), Language: ColumnMeanings.LanguageOf(header)))
            .Where(label => label.Language is not null)
            .OrderBy(label => label.Language!.StartsWith("en", StringComparison.Ordinal) ? 0 : 1);
        return new[] { Find(HeaderWords.Name), Only("name"), Only("title"), Find([.. labels.Select(label => label.Key)]) }
            .Where(column => column >= 0)
            .DefaultIfEmpty(-1)
            .First();
    }

    /// <summary>The one free column whose header ends with a word, or -1.</summary>
    private int Only(string word) =>
        Enumerable
            .Range(0, _headers.Count)
            .Where(column => IsFree(column) && HeaderText.Words(_headers[column]) is [not "parent", .., var last] && last == word)
            .ToList()
            is [var only]
            ? only
            : -1;

    private int Cast(int current, int found)
    {
        Recognised += current < 0 && found >= 0 ? 1 : 0;
        return current >= 0 ? current : found;
    }

    private int Given(string option, string? wanted)
    {
        if (wanted is null)
        {
            return -1;
        }

        var column = HeaderText.Find(_headers, wanted);
        MissingColumn ??= column < 0 ? HeaderText.Missing(option, wanted, _headers) : null;
        Recognised += column >= 0 && !HeaderText.IsNumber(wanted, out _) ? 1 : 0;
        return column;
    }
}
