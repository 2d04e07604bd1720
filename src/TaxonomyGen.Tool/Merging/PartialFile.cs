using TaxonomyGen.Api.Comparison;
using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Model.Queries;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Tool.Input;

namespace TaxonomyGen.Tool.Merging;

/// <summary>Reads the second file of a merge, which need not repeat what the first has: parents, ancestors or even names.</summary>
internal sealed class PartialFile(Document target, TaxonomyMergeMode mode)
{
    private readonly Tree _base = target.Reading.Tree!;

    public TreeMerger MergerFor(Document given)
    {
        // With the types of the base, a cell that does not fit is reported in the file that has it.
        foreach (var column in _base.Columns.Where(column => !column.Format.Type.CanBeInferred))
        {
            given.Item.Options.GivenColumnTypes.TryAdd(column.Name, column.Format.Type);
        }

        var other = ReadInContextOfBase(given);
        if (new ValuesFile(target).Find(other) is { } values)
        {
            return OfValues(values);
        }

        var codes = other.Reading.Tree is { } tree && HasCodesOfBase(other) ? new JoinedCodes(target, tree) : null;
        var areParentsInBase = codes?.AreComplete ?? HasItsAncestorsInBase(other);
        var source = other.Ignoring(fault => areParentsInBase && fault == Fault.Orphan).Valid().Reading.Tree!;
        var namesParents = other.Reading.Description is { Sheet.Layout: TaxonomyLayout.Adjacency, HasPaths: false };
        var isPlainList = IsPlainList(other);
        return new TreeMerger(_base, source, mode)
        {
            StandsFor = node => namesParents && !source.HasRow(node) ? IdOf(Named(source.NameOf(node))) : null,
            ParentsOf = node => codes?.ParentsOf(node) ?? (isPlainList ? ParentsInBase(source.Ids[node]) : null),
        };
    }

    /// <summary>Whether it only has keys and names, and so says nothing about where a node is.</summary>
    private static bool IsPlainList(Document document) =>
        document.Reading.Tree is { HasKeys: true } tree
        && tree.Nodes.All(tree.IsRoot)
        && document.Sheet is { Layout: TaxonomyLayout.Path, Roles.Path: { } names }
        && !HeaderWords.Path.Contains(HeaderText.Key(document.Sheet.Headers[names]));

    /// <summary>A few rows are too little for a guess, so a file with the columns of the base is read as that is.</summary>
    private Document ReadInContextOfBase(Document other)
    {
        var request = other.Request() with { IsParentElsewhere = parent => Named(parent) is not null };
        var own = other.With(request);
        if (own.Reading.Description?.Sheet is { Guess: null } || target.Sheet is not { SourceLayout: null, HeaderRow: not null })
        {
            return own;
        }

        var reading = LockedReading.Of(target.Reading.Description!, target.Item.Options).WithoutDelimiter();
        var likeBase = other.With(request with { Options = reading.AddTo(request.Options) });
        return likeBase.Reading.Tree is null ? own : likeBase;
    }

    private bool HasCodesOfBase(Document other) =>
        target.Sheet is { Layout: TaxonomyLayout.Codes, Roles.Path: null }
        && target.Reading.Description!.PinnedOptions[nameof(TaxonomyOptions.CodesInTreeOrder)] is null
        && (IsPlainList(other) || other.Sheet is { Layout: TaxonomyLayout.Codes, Roles.Path: null });

    private bool HasItsAncestorsInBase(Document other) =>
        other.Reading is { Tree: { } tree, Description.HasPaths: true }
        && tree.Nodes.Where(node => !tree.HasRow(node))
            .All(node => _base.Follow(_base.Top, tree.Lineage(node).Select(tree.NameOf)) is not null);

    private IEnumerable<long>? ParentsInBase(long id) =>
        _base.FindId(id) is { } node ? _base.ParentsOf(node).Select(parent => _base.Ids[parent]) : null;

    private long? IdOf(int? node) => node is null ? null : _base.Ids[node.Value];

    private int? WithKey(string text) =>
        KeyVariants
            .OthersOf(text)
            .Prepend(text)
            .Select(key => _base.FindKey(key) ?? WithId(key))
            .FirstOrDefault(node => node is not null);

    private int? WithId(string text) => StableHash.IsPlainNumber(text, out var id) ? _base.Resolve(id) : null;

    private int? Named(string text) => WithKey(text) ?? _base.ByPath.Find(text) ?? _base.ByPath.EndingWith(text).OnlyOrNull();

    private TreeMerger OfValues(Document values)
    {
        var source = values.Valid().Reading.Tree!;
        var unknown = source.Nodes.Where(node => WithKey(source.NameOf(node)) is null).ToList();
        foreach (var node in unknown)
        {
            values.Reading.Context.Report(Fault.Orphan, source.Names[node], () =>
                $"No node of {target.Item.File} has the id {Quote.Of(source.NameOf(node))}, and this file has no names to add one with."
            );
        }

        return unknown.Count == 0
            ? new TreeMerger(_base, source, mode) { StandsFor = node => IdOf(WithKey(source.NameOf(node))) }
            : throw new TaxonomyException(values.Reading.Diagnostics().FindAll(found => found.Fault == Fault.Orphan));
    }
}
