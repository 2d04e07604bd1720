using Microsoft.CodeAnalysis;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Generator.Reporting;

/// <summary>Every diagnostic. The messages are the library's, so that the compiler and the tool say the same.</summary>
internal static class Descriptors
{
    private const string Category = "TaxonomyGen";

    private static readonly DiagnosticDescriptor DuplicatePath = new("TAX001", Fault.DuplicatePath.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor Orphan = new("TAX002", Fault.Orphan.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor DuplicateId = new("TAX003", Fault.DuplicateId.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor Cycle = new("TAX004", Fault.Cycle.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor CellCount = new("TAX005", Fault.CellCount.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor DuplicateColumn = new("TAX006", Fault.DuplicateColumn.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor EmptyName = new("TAX007", Fault.EmptyName.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor NotRecognised = new("TAX008", Fault.NotRecognised.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor Skipped = new("TAX009", Fault.Skipped.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor Unreadable = new("TAX010", Fault.Unreadable.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor ColumnsDisagree = new("TAX011", Fault.ColumnsDisagree.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor NameCollision = new("TAX012", Fault.NameCollision.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor LookAlike = new("TAX013", Fault.LookAlike.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor NotUnicode = new("TAX014", Fault.NotUnicode.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor BadOption = new("TAX015", Fault.BadOption.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor PastLimit = new("TAX016", Fault.PastLimit.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor RuleBroken = new("TAX017", Fault.RuleBroken.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor StrictRuleBroken = new("TAX018", Fault.StrictRuleBroken.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor ManyClasses = new("TAX019", Fault.ManyClasses.Title(), "{0}", Category, DiagnosticSeverity.Info, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor LockedNodeGone = new("TAX020", Fault.LockedNodeGone.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor LockedPathRenumbered = new("TAX021", Fault.LockedPathRenumbered.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor RetiredIdReused = new("TAX022", Fault.RetiredIdReused.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor LockDamaged = new("TAX023", Fault.LockDamaged.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor Guessed = new("TAX024", Fault.Guessed.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor OddCell = new("TAX025", Fault.OddCell.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor KeyInDoubt = new("TAX026", Fault.KeyInDoubt.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor ClassChanged = new("TAX027", Fault.ClassChanged.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor NotLocked = new("TAX028", Fault.NotLocked.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor LockWithoutFile = new("TAX029", Fault.LockWithoutFile.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor UnknownPath = new("TAX030", Fault.UnknownPath.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor PathCouldBeConstant = new("TAX031", Fault.PathCouldBeConstant.Title(), "{0}", Category, DiagnosticSeverity.Info, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor ClassNotFound = new("TAX032", Fault.ClassNotFound.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor TypesHidden = new("TAX033", Fault.TypesHidden.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor ConverterShadowed = new("TAX034", Fault.ConverterShadowed.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor LibraryMissing = new("TAX035", Fault.LibraryMissing.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor SuccessorInDoubt = new("TAX039", Fault.SuccessorInDoubt.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor AddressTaken = new("TAX040", Fault.AddressTaken.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor EnumRenumbered = new("TAX041", Fault.EnumRenumbered.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor RetiredReference = new("TAX038", Fault.RetiredReference.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor ReferenceNotChecked = new("TAX042", Fault.ReferenceNotChecked.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor SwitchIncomplete = new("TAX036", Fault.SwitchIncomplete.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor ArmNeverMatches = new("TAX037", Fault.ArmNeverMatches.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor UnknownLabelKeys = new("TAX043", Fault.UnknownLabelKeys.Title(), "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
    private static readonly DiagnosticDescriptor GeneratorFailed = new("TAX099", Fault.GeneratorFailed.Title(), "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    private static readonly DiagnosticDescriptor[] All =
    [
        DuplicatePath, Orphan, DuplicateId, Cycle, CellCount, DuplicateColumn, EmptyName, NotRecognised, Skipped, Unreadable,
        ColumnsDisagree, NameCollision, LookAlike, NotUnicode, BadOption, PastLimit, RuleBroken, StrictRuleBroken, ManyClasses,
        LockedNodeGone, LockedPathRenumbered, RetiredIdReused, LockDamaged, UnknownPath, PathCouldBeConstant, ClassNotFound,
        Guessed, OddCell, KeyInDoubt, ClassChanged, NotLocked, LockWithoutFile, TypesHidden, ConverterShadowed, LibraryMissing,
        SwitchIncomplete, ArmNeverMatches, RetiredReference, SuccessorInDoubt, AddressTaken, EnumRenumbered, ReferenceNotChecked,
        UnknownLabelKeys, GeneratorFailed,
    ];

    public static DiagnosticDescriptor For(Fault fault) => All.First(descriptor => descriptor.Id == fault.Id());
}
