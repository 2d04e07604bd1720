namespace TaxonomyGen.Reading.Diagnostics;

/// <summary>The kinds of fault. Each value is the number in its diagnostic's id.</summary>
internal enum Fault
{
    DuplicatePath = 1,
    Orphan = 2,
    DuplicateId = 3,
    Cycle = 4,
    CellCount = 5,
    DuplicateColumn = 6,
    EmptyName = 7,
    NotRecognised = 8,
    Skipped = 9,
    Unreadable = 10,
    ColumnsDisagree = 11,
    NameCollision = 12,
    LookAlike = 13,
    NotUnicode = 14,
    BadOption = 15,
    PastLimit = 16,
    RuleBroken = 17,
    StrictRuleBroken = 18,
    ManyClasses = 19,
    LockedNodeGone = 20,
    LockedPathRenumbered = 21,
    RetiredIdReused = 22,
    LockDamaged = 23,
    Guessed = 24,
    OddCell = 25,
    KeyInDoubt = 26,
    ClassChanged = 27,
    NotLocked = 28,
    LockWithoutFile = 29,
    UnknownPath = 30,
    PathCouldBeConstant = 31,
    ClassNotFound = 32,
    TypesHidden = 33,
    ConverterShadowed = 34,
    LibraryMissing = 35,
    SwitchIncomplete = 36,
    ArmNeverMatches = 37,
    RetiredReference = 38,
    SuccessorInDoubt = 39,
    AddressTaken = 40,
    EnumRenumbered = 41,
    ReferenceNotChecked = 42,
    UnknownLabelKeys = 43,
    GeneratorFailed = 99,
}

internal static class FaultExtensions
{
    public static string Id(this Fault fault) => $"TAX{(int)fault:000}";

    /// <summary>Whether the user can resolve the fault by telling <c>taxonomy lock</c> what became of a node.</summary>
    public static bool IsLockQuestion(this Fault fault) =>
        fault
            is Fault.LockedNodeGone
                or Fault.LockedPathRenumbered
                or Fault.RetiredIdReused
                or Fault.KeyInDoubt
                or Fault.SuccessorInDoubt
                or Fault.ClassChanged;

    public static string Title(this Fault fault) => Describe(fault).Title;

    public static TaxonomySeverity Severity(this Fault fault) => Describe(fault).Severity;

    private static (TaxonomySeverity Severity, string Title) Describe(Fault fault) =>
        fault switch
        {
            Fault.DuplicatePath => (TaxonomySeverity.Error, "Duplicate path"),
            Fault.Orphan => (TaxonomySeverity.Error, "A parent has no row"),
            Fault.DuplicateId => (TaxonomySeverity.Error, "Duplicate id"),
            Fault.Cycle => (TaxonomySeverity.Error, "A node is its own ancestor"),
            Fault.CellCount => (TaxonomySeverity.Error, "A row does not fit the header"),
            Fault.DuplicateColumn => (TaxonomySeverity.Error, "Two columns have one name"),
            Fault.EmptyName => (TaxonomySeverity.Error, "Empty name"),
            Fault.NotRecognised => (TaxonomySeverity.Error, "The taxonomy's layout is not recognised"),
            Fault.Skipped => (TaxonomySeverity.Warning, "A file is not a taxonomy and was skipped"),
            Fault.Unreadable => (TaxonomySeverity.Error, "The file cannot be read as text rows"),
            Fault.ColumnsDisagree => (TaxonomySeverity.Warning, "Columns disagree"),
            Fault.NameCollision => (TaxonomySeverity.Warning, "Siblings collide as C# names"),
            Fault.LookAlike => (TaxonomySeverity.Warning, "Siblings look alike"),
            Fault.NotUnicode => (TaxonomySeverity.Warning, "The file is not Unicode"),
            Fault.BadOption => (TaxonomySeverity.Error, "Bad option"),
            Fault.PastLimit => (TaxonomySeverity.Error, "The taxonomy is past a limit"),
            Fault.RuleBroken => (TaxonomySeverity.Error, "A rule or a column's type is broken"),
            Fault.StrictRuleBroken => (TaxonomySeverity.Error, "A Strict rule is broken"),
            Fault.ManyClasses => (TaxonomySeverity.Info, "A large taxonomy slows the build"),
            Fault.LockedNodeGone => (TaxonomySeverity.Error, "A locked node is gone"),
            Fault.LockedPathRenumbered => (TaxonomySeverity.Error, "A locked path has another id"),
            Fault.RetiredIdReused => (TaxonomySeverity.Error, "A retired id is used again"),
            Fault.LockDamaged => (TaxonomySeverity.Error, "The lock file cannot be read"),
            Fault.Guessed => (TaxonomySeverity.Warning, "The reading of the file is a guess"),
            Fault.OddCell => (TaxonomySeverity.Warning, "A cell is unlike the rest of its column"),
            Fault.KeyInDoubt => (TaxonomySeverity.Error, "A locked key may have been given to another node"),
            Fault.ClassChanged => (TaxonomySeverity.Error, "A locked class no longer leads to its node"),
            Fault.NotLocked => (TaxonomySeverity.Warning, "The lock is out of date"),
            Fault.LockWithoutFile => (TaxonomySeverity.Warning, "A lock's file is gone"),
            Fault.UnknownPath => (TaxonomySeverity.Warning, "A constant path names no node, or several"),
            Fault.PathCouldBeConstant => (TaxonomySeverity.Info, "A path literal could be the constant"),
            Fault.ClassNotFound => (TaxonomySeverity.Warning, "Why a generated class is not found"),
            Fault.TypesHidden => (TaxonomySeverity.Warning, "Another generator cannot see the generated types"),
            Fault.ConverterShadowed => (TaxonomySeverity.Warning, "A JSON context overrides the id converter"),
            Fault.LibraryMissing => (TaxonomySeverity.Error, "The project lacks the TaxonomyGen library"),
            Fault.SwitchIncomplete => (TaxonomySeverity.Warning, "A switch lacks a root or a child"),
            Fault.ArmNeverMatches => (TaxonomySeverity.Warning, "An arm of a switch can never match"),
            Fault.RetiredReference => (TaxonomySeverity.Warning, "A cell refers to a retired node"),
            Fault.SuccessorInDoubt => (TaxonomySeverity.Error, "A successor in the lock cannot be followed"),
            Fault.AddressTaken => (TaxonomySeverity.Warning, "A slug is taken"),
            Fault.EnumRenumbered => (TaxonomySeverity.Error, "A locked enum is renumbered"),
            Fault.ReferenceNotChecked => (TaxonomySeverity.Warning, "References are not checked"),
            Fault.UnknownLabelKeys => (TaxonomySeverity.Warning, "A file of labels has unknown keys"),
            _ => (TaxonomySeverity.Error, "The generator failed"),
        };
}
