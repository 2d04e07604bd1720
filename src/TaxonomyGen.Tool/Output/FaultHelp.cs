using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Tool.Output;

/// <summary>What a kind of fault in a file means, for a reader who does not have the manual at hand.</summary>
internal sealed record FaultHelp(string Cause, string Mend)
{
    public static FaultHelp For(Fault fault) =>
        fault switch
        {
            Fault.DuplicatePath => new("Two rows have the same path.", "Delete or rename one of the two."),
            Fault.Orphan => new(
                "A row is under a parent that has no row of its own.",
                "Add the parent, or correct the reference to it."
            ),
            Fault.DuplicateId => new(
                "Two rows have the same id, or a name that is used as a parent is on two rows.",
                "Give one of them another."
            ),
            Fault.Cycle => new("Following the parents of a node leads back to it.", "Give one node of the cycle another parent."),
            Fault.CellCount => new(
                "A row has more or fewer cells than the header.",
                "Put quotes around a cell that holds the delimiter."
            ),
            Fault.DuplicateColumn => new(
                "Two headers are the same, apart from case, spaces and punctuation.",
                "Rename one of them."
            ),
            Fault.EmptyName => new(
                "A row has no name, or has an empty level above a filled one.",
                "Fill the cell in, or delete the row."
            ),
            Fault.NotRecognised => new(
                "The file is empty, states no tree, or lacks a column that an option names.",
                "Name the columns that state the tree."
            ),
            Fault.Skipped => new(
                "A CSV without options has no tree in it.",
                "If it is not meant as a taxonomy, set Taxonomy=\"false\" on it."
            ),
            Fault.Unreadable => new(
                "A quote is not closed, the JSON is malformed, or the bytes are not text.",
                "Mend that place, or save the file as CSV UTF-8."
            ),
            Fault.ColumnsDisagree => new(
                "A name or parent column contradicts the levels or the path, which decide.",
                "Make them agree."
            ),
            Fault.NameCollision => new(
                "Siblings would get the same C# name, so they get suffixes.",
                "Choose their names in a column called 'identifier'."
            ),
            Fault.LookAlike => new(
                "Siblings differ only by case, spacing or look-alike characters.",
                "If they are one category, delete one."
            ),
            Fault.NotUnicode => new(
                "The file is not Unicode, and was read as Windows-1252.",
                "Save it as UTF-8, or set Encoding."
            ),
            Fault.BadOption => new(
                "An option is misspelled, or has a value that cannot be used.",
                "Correct it as the message says."
            ),
            Fault.PastLimit => new(
                "The file, or the code that it would make, is too large.",
                "Split the file, or use Emit, Root or Depth."
            ),
            Fault.RuleBroken => new(
                "A cell breaks one of the file's rules, or does not fit its column's type.",
                "Correct the cell, or change the rule."
            ),
            Fault.StrictRuleBroken => new(
                "The file breaks a rule of Perl's Parse::Taxonomy.",
                "Correct the row, or remove Strict."
            ),
            Fault.ManyClasses => new(
                "The file makes so many classes that they slow every build.",
                "Set Emit=\"UsedClasses\", Root or Depth."
            ),
            Fault.LockedNodeGone => new(
                "A node of the lock is no longer in the file.",
                "Restore its row, or move or retire it with 'taxonomy lock'."
            ),
            Fault.LockedPathRenumbered => new(
                "A path has another id than the lock has for it.",
                "Restore the id, retire the old one, or reuse the path."
            ),
            Fault.RetiredIdReused => new(
                "A row has an id that was retired, and that stored data may still hold.",
                "Give it a new id."
            ),
            Fault.LockDamaged => new(
                "The lock is damaged, has merge markers, or is of a newer version.",
                "Restore it, settle the merge with 'taxonomy lock', or update TaxonomyGen."
            ),
            Fault.Guessed => new(
                "The cells settled how the file is read, or something in it was left aside.",
                "Set the options in the message."
            ),
            Fault.OddCell => new(
                "A cell is unlike the others in its column.",
                "Correct the cell, or set the option in the message."
            ),
            Fault.KeyInDoubt => new(
                "A locked id is now that of a node which may be another.",
                "Give the new node its own id, or confirm the change with 'taxonomy lock'."
            ),
            Fault.ClassChanged => new(
                "A locked class would mean another node, or its node is outside Root or Depth.",
                "Undo the change, or answer the sheet of 'taxonomy lock --propose'."
            ),
            Fault.SuccessorInDoubt => new(
                "A retired id would lead to another node than was meant, or round in a ring.",
                "Give it a successor anew with 'taxonomy lock'."
            ),
            Fault.AddressTaken => new(
                "A node would get an address that another node has or had, so its slug gets a suffix.",
                "Give it a slug of its own, or accept the suffix with 'taxonomy lock'."
            ),
            Fault.NotLocked => new(
                "The file has changes that its lock has not recorded.",
                "Run 'taxonomy lock', and commit the lock."
            ),
            Fault.LockWithoutFile => new(
                "The file that a lock belongs to is not beside it.",
                "Rename or move the lock with its file, or delete it."
            ),
            Fault.EnumRenumbered => new(
                "A number that the lock has for a member of an enum would mean something else.",
                "Keep the members in their order, or confirm the change with 'taxonomy lock --renumber'."
            ),
            Fault.RetiredReference => new(
                "A cell refers to a node that another has replaced.",
                "Write the successor into the cell."
            ),
            Fault.ReferenceNotChecked => new(
                "A column refers to a taxonomy that is not at hand.",
                "Check the project instead of the file."
            ),
            Fault.UnknownLabelKeys => new(
                "Some keys of a file of labels are not in the taxonomy that it is for.",
                "Use the same release of both files, or allow the warning."
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(fault), fault, "Only the compiler reports this."),
        };
}
