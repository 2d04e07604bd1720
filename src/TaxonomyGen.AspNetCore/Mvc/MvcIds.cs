using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Binders;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace TaxonomyGen.AspNetCore.Mvc;

/// <summary>Binds and validates ids for controllers and Razor Pages.</summary>
internal sealed class MvcIds(KnownIds known)
    : IModelBinderProvider, IModelBinder, IBindingMetadataProvider, IMetadataBasedModelValidatorProvider, IModelValidator
{
    public void AddTo(MvcOptions options)
    {
        // This goes just before the binder for enums. The providers before that one handle the body, headers and services.
        var ofEnums = options.ModelBinderProviders.TakeWhile(provider => provider is not EnumTypeModelBinderProvider).Count();
        options.ModelBinderProviders.Insert(ofEnums, this);
        options.ModelMetadataDetailsProviders.Add(this);
        options.ModelValidatorProviders.Add(this);
        options.Filters.Add(new UnknownIdFilter());
    }

    public IModelBinder? GetBinder(ModelBinderProviderContext context) => known.Find(context.Metadata.ModelType) is null ? null : this;

    public Task BindModelAsync(ModelBindingContext context)
    {
        var values = context.ValueProvider.GetValue(context.ModelName);

        // A form can be shown again with the error, but a link that lacks its id is only a bad request.
        var isForm = context.HttpContext.Request.HasFormContentType;
        if (context.ModelMetadata.IsBindingRequired && string.IsNullOrWhiteSpace(values.FirstValue) && !isForm)
        {
            RequestFaults.Current?.InBinding = true;
        }

        if (values == ValueProviderResult.None)
        {
            return Task.CompletedTask;
        }

        context.ModelState.SetModelValue(context.ModelName, values);
        if (string.IsNullOrWhiteSpace(values.FirstValue))
        {
            BindNothing(context);
        }
        else if (known.Require(context.ModelType).TryParse(values.FirstValue, out var id, out var problem))
        {
            context.Result = ModelBindingResult.Success(id);
        }
        else
        {
            context.ModelState.TryAddModelError(context.ModelName, problem);
            RequestFaults.Current?.InBinding = true;
        }

        return Task.CompletedTask;
    }

    /// <summary>A parameter that is left out would otherwise get the id 0.</summary>
    public void CreateBindingMetadata(BindingMetadataProviderContext context)
    {
        if (context.Key.ParameterInfo is { HasDefaultValue: false } && known.Find(context.Key.ModelType)?.Type == context.Key.ModelType)
        {
            context.BindingMetadata.IsBindingRequired = true;
        }
    }

    public bool HasValidators(Type modelType, IList<object> validatorMetadata) => known.Find(modelType) is not null;

    public void CreateValidators(ModelValidatorProviderContext context)
    {
        if (known.Find(context.ModelMetadata.ModelType) is not null)
        {
            context.Results.Add(new ValidatorItem { Validator = this, IsReusable = true });
        }
    }

    /// <summary>Finds the ids that no binder has seen, above all the 0 of a property that the request leaves out.</summary>
    public IEnumerable<ModelValidationResult> Validate(ModelValidationContext context)
    {
        // An id that has [TaxonomyId] is validated by that attribute.
        var metadata = context.ModelMetadata;
        var problem = context.Model switch
        {
            null when metadata is { IsReferenceOrNullableType: false, MetadataKind: ModelMetadataKind.Property } => IdType.Missing,
            { } id when !metadata.ValidatorMetadata.OfType<TaxonomyIdAttribute>().Any() => known.Require(id.GetType()).Check(id, null),
            _ => null,
        };
        return problem is null ? [] : [new ModelValidationResult(memberName: null, problem)];
    }

    private static void BindNothing(ModelBindingContext context)
    {
        if (context.ModelMetadata.IsReferenceOrNullableType)
        {
            context.Result = ModelBindingResult.Success(null);
        }
        else
        {
            context.ModelState.TryAddModelError(context.ModelName, IdType.Missing);
        }
    }
}
