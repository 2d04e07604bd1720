using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Core.Paths;

/// <summary>
/// Splits one path after another. Most share all but their last name with the one before, and only that part is split again.
/// </summary>
internal sealed class PathSplitter(TextStore text, PathSyntax syntax)
{
    private readonly Buffer<Cell> _steps = new();
    private readonly Buffer<int> _ends = new();
    private Cell _last;

    /// <summary>The names of a path. Those that it shares with the path before are the very same cells.</summary>
    public Span<Cell> Split(Cell path)
    {
        // The character after a separator can decide whether it is one, so that must be shared too.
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
