using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Core.Paths;

/// <summary>Splits consecutive paths. A path usually starts like the previous one, so only the part that differs is split.</summary>
internal sealed class PathSplitter(TextStore text, PathSyntax syntax)
{
    private readonly Buffer<Cell> _steps = new();
    private readonly Buffer<int> _ends = new();
    private Cell _last;

    /// <summary>Returns the names of a path. Names shared with the previous path are returned as the same cells.</summary>
    public Span<Cell> Split(Cell path)
    {
        // A name is reused only if the character after its separator is shared too, because that can decide whether it is a separator.
        var shared = text[path].CommonPrefixLength(text[_last]);
        var kept = _steps.Count;
        while (kept > 0 && _ends[kept - 1] >= shared)
        {
            kept--;
        }

        _steps.Truncate(kept);
        _ends.Truncate(kept);
        _last = path;
        syntax.Split(text, path, _steps, start: kept == 0 ? 0 : _ends[kept - 1], ends: _ends);
        return _steps.Span;
    }
}
