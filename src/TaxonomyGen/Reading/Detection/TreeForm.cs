using TaxonomyGen.Core.Paths;
using TaxonomyGen.Reading.Layouts.Codes;

namespace TaxonomyGen.Reading.Detection;

/// <summary>One of the ways in which rows state a tree. Each has one reader.</summary>
internal abstract record TreeForm;

/// <summary>Each row has its whole path.</summary>
/// <param name="Syntax">How the paths are spelled.</param>
/// <param name="HasNamesApart">Whether the steps are keys, and the name column has the names.</param>
internal sealed record PathForm(PathSyntax Syntax, bool HasNamesApart) : TreeForm;

/// <summary>Each row has its name and its parent's path.</summary>
internal sealed record ParentPathForm(PathSyntax Syntax) : TreeForm;

/// <summary>Each row names its parents or its children, or is nested in its parent.</summary>
/// <param name="HandleColumn">The column whose values the references are.</param>
/// <param name="ParentsMayLackRows">Whether a parent that has no row is a root instead of a fault.</param>
internal sealed record ReferenceForm(int HandleColumn, bool ParentsMayLackRows) : TreeForm;

/// <summary>Each level has a column.</summary>
/// <param name="HoldKeys">Whether the levels hold keys, and the name column has the names.</param>
/// <param name="SkipsEmpty">Whether an empty level is left out of the path.</param>
internal sealed record LevelsForm(bool HoldKeys, bool SkipsEmpty) : TreeForm;

/// <summary>The rows are in tree order, and each has its level.</summary>
/// <param name="Column">The column that gives the level.</param>
/// <param name="IsIndented">Whether it does so by its indentation, instead of as a number.</param>
internal sealed record DepthForm(int Column, bool IsIndented) : TreeForm;

/// <summary>The parent follows from the code.</summary>
/// <param name="Column">The column of codes.</param>
/// <param name="Scheme">The codes of the rows that have a usable one, in order.</param>
internal sealed record CodesForm(int Column, CodeScheme Scheme) : TreeForm;
