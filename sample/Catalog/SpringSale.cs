namespace Catalog;

[Promotes(Products.Garden.Id)]
internal static class SpringSale;

[AttributeUsage(AttributeTargets.Class)]
internal sealed class PromotesAttribute(ProductsId category) : Attribute
{
    public ProductsId Category => category;
}
