namespace TaxonomyGen.Diagnostics;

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
    UnknownPath = 30,
    PathCouldBeConstant = 31,
    ClassNotFound = 32,
    GeneratorFailed = 99,
}

internal static class FaultExtensions
{
    public static string Id(this Fault fault) => $"TAX{(int)fault:000}";

    public static TaxonomySeverity Severity(this Fault fault) =>
        fault switch
        {
            Fault.Skipped
            or Fault.ColumnsDisagree
            or Fault.NameCollision
            or Fault.LookAlike
            or Fault.NotUnicode
            or Fault.UnknownPath
            or Fault.ClassNotFound => TaxonomySeverity.Warning,
            Fault.ManyClasses or Fault.PathCouldBeConstant => TaxonomySeverity.Info,
            _ => TaxonomySeverity.Error,
        };
}
