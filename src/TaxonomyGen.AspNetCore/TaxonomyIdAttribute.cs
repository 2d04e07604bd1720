using System.Collections;
using System.ComponentModel.DataAnnotations;
using TaxonomyGen.AspNetCore;

namespace TaxonomyGen;

/// <summary>
/// Marks an id, or a collection of ids, as a user's choice. It refuses a deprecated node, and can demand a leaf or a node in one
/// branch. The taxonomy must have been given to <see cref="TaxonomySetup.AddTaxonomy"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property)]
public sealed class TaxonomyIdAttribute : ValidationAttribute
{
    /// <summary>Whether only nodes without children are accepted. Deprecated children do not count.</summary>
    public bool LeavesOnly { get; set; }

    /// <summary>An id of the same taxonomy. Only that node and those below it are accepted.</summary>
    public object? Under { get; set; }

    /// <inheritdoc/>
    public override bool RequiresValidationContext => true;

    /// <inheritdoc/>
    protected override ValidationResult? IsValid(object? value, ValidationContext validationContext)
    {
        ArgumentNullException.ThrowIfNull(validationContext);
        if (Check(value, KnownIds.Of(validationContext), validationContext.DisplayName) is not { } problem)
        {
            return ValidationResult.Success;
        }

        return new ValidationResult(problem, validationContext.MemberName is { } member ? [member] : null);
    }

    /// <summary>What is wrong with an id or with the first of several, or null if nothing is.</summary>
    internal string? Check(object? value, KnownIds known, string field)
    {
        var ids = value is IEnumerable several and not string ? several : new[] { value };
        var problem = ids.OfType<object>().Select(id => known.Require(id.GetType()).Check(id, this)).OfType<string>().FirstOrDefault();
        var hasOwnMessage = ErrorMessage is not null || ErrorMessageResourceName is not null;
        return problem is not null && hasOwnMessage ? FormatErrorMessage(field) : problem;
    }
}
