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

    /// <summary>Whether it asks what became of something that the lock has issued, which 'taxonomy lock' can be told.</summary>
    public static bool IsLockQuestion(this Fault fault) =>
        fault
            is Fault.LockedNodeGone
                or Fault.LockedPathRenumbered
                or Fault.RetiredIdReused
                or Fault.KeyInDoubt
                or Fault.SuccessorInDoubt
                or Fault.ClassChanged;

    public static string Title(this Fault fault) =>
        fault switch
        {
            Fault.DuplicatePath => "Duplicate path",
            Fault.Orphan => "A parent has no row",
            Fault.DuplicateId => "Duplicate id",
            Fault.Cycle => "A node is its own ancestor",
            Fault.CellCount => "A row does not fit the header",
            Fault.DuplicateColumn => "Two columns have one name",
            Fault.EmptyName => "Empty name",
            Fault.NotRecognised => "The taxonomy's layout is not recognised",
            Fault.Skipped => "A file is not a taxonomy and was skipped",
            Fault.Unreadable => "The file cannot be read as text rows",
            Fault.ColumnsDisagree => "Columns disagree",
            Fault.NameCollision => "Siblings collide as C# names",
            Fault.LookAlike => "Siblings look alike",
            Fault.NotUnicode => "The file is not Unicode",
            Fault.BadOption => "Bad option",
            Fault.PastLimit => "The taxonomy is past a limit",
            Fault.RuleBroken => "A rule or a column's type is broken",
            Fault.StrictRuleBroken => "A Strict rule is broken",
            Fault.ManyClasses => "A large taxonomy slows the build",
            Fault.LockedNodeGone => "A locked node is gone",
            Fault.LockedPathRenumbered => "A locked path has another id",
            Fault.RetiredIdReused => "A retired id is used again",
            Fault.LockDamaged => "The lock file cannot be read",
            Fault.Guessed => "The reading of the file is a guess",
            Fault.OddCell => "A cell is unlike the rest of its column",
            Fault.KeyInDoubt => "A locked key may have been given to another node",
            Fault.ClassChanged => "A locked class no longer leads to its node",
            Fault.NotLocked => "The lock is out of date",
            Fault.LockWithoutFile => "A lock's file is gone",
            Fault.UnknownPath => "A constant path names no node, or several",
            Fault.PathCouldBeConstant => "A path literal could be the constant",
            Fault.ClassNotFound => "Why a generated class is not found",
            Fault.TypesHidden => "Another generator cannot see the generated types",
            Fault.ConverterShadowed => "A JSON context overrides the id converter",
            Fault.LibraryMissing => "The project lacks the TaxonomyGen library",
            Fault.SuccessorInDoubt => "A successor in the lock cannot be followed",
            Fault.AddressTaken => "A slug is taken",
            Fault.EnumRenumbered => "A locked enum is renumbered",
            Fault.RetiredReference => "A cell refers to a retired node",
            Fault.ReferenceNotChecked => "References are not checked",
            Fault.SwitchIncomplete => "A switch lacks a root or a child",
            Fault.ArmNeverMatches => "An arm of a switch can never match",
            Fault.UnknownLabelKeys => "A file of labels has unknown keys",
            _ => "The generator failed",
        };

    public static TaxonomySeverity Severity(this Fault fault) =>
        fault switch
        {
            Fault.Skipped
            or Fault.ColumnsDisagree
            or Fault.NameCollision
            or Fault.LookAlike
            or Fault.NotUnicode
            or Fault.Guessed
            or Fault.OddCell
            or Fault.NotLocked
            or Fault.AddressTaken
            or Fault.LockWithoutFile
            or Fault.UnknownPath
            or Fault.ClassNotFound
            or Fault.TypesHidden
            or Fault.RetiredReference
            or Fault.ReferenceNotChecked
            or Fault.SwitchIncomplete
            or Fault.ArmNeverMatches
            or Fault.UnknownLabelKeys
            or Fault.ConverterShadowed => TaxonomySeverity.Warning,
            Fault.ManyClasses or Fault.PathCouldBeConstant => TaxonomySeverity.Info,
            _ => TaxonomySeverity.Error,
        };
}
