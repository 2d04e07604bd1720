using System.Reflection;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Options;

/// <summary>One option of an <c>AdditionalFiles</c> item. The type of its property says how its text is read.</summary>
/// <param name="Name">Its name in a project file, which also gives its property and the tool's flag.</param>
/// <param name="Meaning">What the tool's help says of it.</param>
internal sealed record OptionDefinition(string Name, string Meaning)
{
    /// <summary>
    /// The property of <see cref="TaxonomyOptions"/>, or null if there is none. A Boolean uses its nullable twin, which can be unset.
    /// </summary>
    public PropertyInfo? Property { get; } =
        typeof(TaxonomyOptions).GetProperty("Given" + Name, BindingFlags.Instance | BindingFlags.NonPublic)
        ?? typeof(TaxonomyOptions).GetProperty(Name);

    /// <summary>Whether its flag can stand without a value, and then means true.</summary>
    public bool IsSwitch => Property?.PropertyType == typeof(bool?);

    public void Apply(OptionValue value, TaxonomyOptions options)
    {
        switch (Property?.GetValue(options))
        {
            case IList<string> items:
                value.AddItemsTo(items);
                break;
            case IList<int> numbers:
                value.AddNumbersTo(numbers);
                break;
            case IDictionary<string, ColumnType> types:
                value.AddTypesTo(types);
                break;
            default:
                Property?.SetValue(options, Parse(value, Nullable.GetUnderlyingType(Property.PropertyType)));
                break;
        }
    }

    private object? Parse(OptionValue value, Type? type) =>
        Name switch
        {
            nameof(TaxonomyOptions.Delimiter) or nameof(TaxonomyOptions.PathSeparator) => value.Untrimmed,
            _ when type is null => value.Text,
            _ when type == typeof(bool) => value.Flag(),
            _ when type == typeof(int) => value.Number(),
            _ => value.Member(type),
        };
}
