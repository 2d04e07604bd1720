using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Packing;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Pipeline;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Tests;

/// <summary>A file read with a lock, and with what <c>taxonomy lock</c> was told: <c>moved A=B</c>, <c>retire A</c>, <c>reuse A</c>.</summary>
internal sealed class Locked
{
    private readonly ReadResult _reading;

    private Locked(string csv, string lockText, string[] commands)
    {
        var input = new LockInput("t.csv.lock", TextDecoder.Accept(lockText)) { Moved = Told("moved "), Retired = Told("retire "), Reused = Told("reuse ") };
        (_reading, var names, _) = new TaxonomyItem("t.csv", Read.Metadata(), null).Compile(TextDecoder.Accept(csv), input, CancellationToken.None);
        Names = names!;

        string[] Told(string verb) => [.. commands.Where(command => command.StartsWith(verb, StringComparison.Ordinal)).Select(command => command[verb.Length..])];
    }

    public CodeNames Names { get; }

    public List<TaxonomyDiagnostic> Diagnostics => _reading.Diagnostics();

    public string Faults => string.Join(" ", Diagnostics.Select(found => found.Id));

    /// <summary>The tree as generated code has it.</summary>
    public Taxonomy<long> Taxonomy => new(PackedTable.Unpack(PackedTable.Pack(_reading.Tree!)));

    /// <summary>The lock that the tool would write. There must be no error.</summary>
    public string Text
    {
        get
        {
            Assert.DoesNotContain(Diagnostics, found => found.Severity == TaxonomySeverity.Error);
            return LockFormat.Write(LockWriter.Update(_reading.Lock!, _reading.Tree!, Names));
        }
    }

    public static Locked First(string csv) => With(csv, LockFormat.Write([]));

    public static Locked With(string csv, string lockText, params string[] commands) => new(csv, lockText, commands);

    public Locked Then(string csv, params string[] commands) => With(csv, Text, commands);
}
