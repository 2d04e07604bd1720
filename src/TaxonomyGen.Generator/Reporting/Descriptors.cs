using Microsoft.CodeAnalysis;

namespace TaxonomyGen.Generator.Reporting;

/// <summary>Every diagnostic. The messages are the library's, so that the compiler and the tool say the same.</summary>
internal static class Descriptors
{
    private const string Category = "TaxonomyGen";

    private static readonly DiagnosticDescriptor DuplicatePath = new("TAX001", "Duplicate path", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor Orphan = new("TAX002", "A parent has no row", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor DuplicateId = new("TAX003", "Duplicate id", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor Cycle = new("TAX004", "A node is its own ancestor", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor CellCount = new("TAX005", "A row does not fit the header", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor DuplicateColumn = new("TAX006", "Two columns have one name", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor EmptyName = new("TAX007", "Empty name", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor NotRecognised = new("TAX008", "The taxonomy's layout is not recognised", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor Skipped = new("TAX009", "A file is not a taxonomy and was skipped", "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor Unreadable = new("TAX010", "The file cannot be read as text rows", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor ColumnsDisagree = new("TAX011", "Columns disagree", "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor NameCollision = new("TAX012", "Siblings collide as C# names", "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor LookAlike = new("TAX013", "Siblings look alike", "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor NotUnicode = new("TAX014", "The file is not Unicode", "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor BadOption = new("TAX015", "Bad option", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor PastLimit = new("TAX016", "The taxonomy is past a limit", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor RuleBroken = new("TAX017", "A rule or a column's type is broken", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor StrictRuleBroken = new("TAX018", "A Strict rule is broken", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor ManyClasses = new("TAX019", "A large taxonomy slows the build", "{0}", Category, DiagnosticSeverity.Info, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor LockedNodeGone = new("TAX020", "A locked node is gone", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor LockedPathRenumbered = new("TAX021", "A locked path has another id", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor RetiredIdReused = new("TAX022", "A retired id is used again", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor LockDamaged = new("TAX023", "The lock file cannot be read", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor UnknownPath = new("TAX030", "A constant path names no node, or several", "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor PathCouldBeConstant = new("TAX031", "A path literal could be the constant", "{0}", Category, DiagnosticSeverity.Info, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor ClassNotFound = new("TAX032", "Why a generated class is not found", "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor GeneratorFailed = new("TAX099", "The generator failed", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    private static readonly DiagnosticDescriptor[] All =
    [
        DuplicatePath, Orphan, DuplicateId, Cycle, CellCount, DuplicateColumn, EmptyName, NotRecognised, Skipped, Unreadable,
        ColumnsDisagree, NameCollision, LookAlike, NotUnicode, BadOption, PastLimit, RuleBroken, StrictRuleBroken, ManyClasses,
        LockedNodeGone, LockedPathRenumbered, RetiredIdReused, LockDamaged, UnknownPath, PathCouldBeConstant, ClassNotFound, GeneratorFailed,
    ];

    public static DiagnosticDescriptor For(Fault fault) => All.First(descriptor => descriptor.Id == fault.Id());
}
