using Microsoft.EntityFrameworkCore;
using TaxonomyGen;

namespace Storefront.Data;

/// <summary>A taxonomy that users add to while the shop runs. The database keeps it, and each change yields a new immutable tree.</summary>
public sealed class TagVocabulary(IDbContextFactory<Shop> shops)
{
    private readonly Lock _writing = new();
    private volatile Taxonomy? _tags;

    public Taxonomy Tags => _tags ?? Reload();

    /// <summary>New tags go into one of the groups, and never under another tag.</summary>
    public TaxonomyPicker<long> Picker =>
        new(Tags)
        {
            MaxChoices = 5,
            LeavesOnly = true,
            LevelLabels = { "Group", "Tag" },
            NameOrder = StringComparer.InvariantCultureIgnoreCase,
            CanAddUnder = parent => parent?.Depth == 1,
        };

    public (long Id, TaxonomyRefusal? Refusal) Add(string name, long? parent)
    {
        // Checked inside the lock, so that two users cannot add the same name.
        lock (_writing)
        {
            if (Picker.CheckNewNode(name, parent) is { } refusal)
            {
                return (0, refusal);
            }

            using var shop = shops.CreateDbContext();
            var tag = shop.Tags.Add(new Tag { Name = name, ParentId = parent }).Entity;
            shop.SaveChanges();
            Reload();
            return (tag.Id, null);
        }
    }

    private Taxonomy Reload()
    {
        lock (_writing)
        {
            using var shop = shops.CreateDbContext();
            var builder = new TaxonomyBuilder();
            foreach (var tag in shop.Tags.OrderBy(tag => tag.Id))
            {
                builder.Add(tag.Name, tag.ParentId, key: $"{tag.Id}");
            }

            return _tags = builder.Build();
        }
    }
}
