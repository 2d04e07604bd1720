using TaxonomyGen.Core;
using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Reading.Sources;

/// <summary>
/// Parses JSON, with comments and trailing commas, and without recursion. System.Text.Json cannot be loaded into the compiler.
/// </summary>
internal sealed class JsonParser(ReadContext context)
{
    private const string EscapeLetters = "\"\\/bfnrt";
    private const string EscapedCharacters = "\"\\/\b\f\n\r\t";

    private readonly TextStore _text = context.Text;
    private readonly string _source = context.Text.Source;
    private readonly Buffer<JsonValues.Value> _values = new();
    private readonly Stack<int> _open = new();
    private int _at;

    /// <summary>What was read before the first fault, and that fault.</summary>
    public (JsonValues? Values, PendingDiagnostic? Problem) Parse()
    {
        PendingDiagnostic? problem = null;
        var complete = 0;
        try
        {
            do
            {
                context.Cancellation.ThrowIfCancellationRequested();
                ReadMember();
                complete = _values.Count;
                CloseFinished();
            } while (_open.Count > 0);

            if (Peek() != '\0')
            {
                throw Expected("the end of the file");
            }
        }
        catch (ReadFailedException e) when (e.Diagnostic.Fault == Fault.Unreadable)
        {
            problem = e.Diagnostic;
            _values.Truncate(complete);
            while (_open.Count > 0)
            {
                _values[_open.Pop()].End = complete;
            }
        }

        return (complete == 0 ? null : new JsonValues(_values), problem);
    }

    private void ReadMember()
    {
        if (_open.Count > 0 && _values[_open.Peek()].Kind == JsonKind.Object)
        {
            ReadPropertyName();
        }

        switch (Peek())
        {
            case '{':
                Open(JsonKind.Object);
                break;
            case '[':
                Open(JsonKind.Array);
                break;
            case '"':
                Add(JsonKind.String, ReadString());
                break;
            default:
                ReadLiteral();
                break;
        }
    }

    private void ReadPropertyName()
    {
        if (Peek() != '"')
        {
            throw Expected("a property name in double quotes");
        }

        Add(JsonKind.String, ReadString());
        if (!Take(':'))
        {
            throw Expected("':'");
        }
    }

    private void Open(JsonKind kind)
    {
        var bracket = new Cell(_at++, 1);
        _open.Push(Add(kind, bracket));
        if (_open.Count > Limits.Nesting)
        {
            throw new ReadFailedException(PendingDiagnostic.TooDeep("The JSON value", bracket));
        }
    }

    /// <summary>Moves on to the next member, past a comma and any closing brackets.</summary>
    private void CloseFinished()
    {
        var justOpened = _open.Count > 0 && _open.Peek() == _values.Count - 1;
        while (_open.Count > 0)
        {
            var closer = _values[_open.Peek()].Kind == JsonKind.Object ? '}' : ']';
            var mayGoOn = justOpened || Take(',');
            if (!Take(closer))
            {
                if (!mayGoOn)
                {
                    throw Expected($"',' or '{closer}'");
                }

                return;
            }

            _values[_open.Pop()].End = _values.Count;
            justOpened = false;
        }
    }

    private void ReadLiteral()
    {
        var end = _at;
        while (end < _source.Length && (char.IsLetterOrDigit(_source[end]) || _source[end] is '-' or '+' or '.'))
        {
            end++;
        }

        var word = _source.AsSpan(_at, end - _at);

        // Python writes NaN where a data frame has no value.
        var missing = word is "null" or "NaN";
        if (!missing && word is not ("true" or "false") && !IsNumber(word))
        {
            throw Expected("a value");
        }

        Add(missing ? JsonKind.Null : JsonKind.Literal, new Cell(_at, missing ? 0 : word.Length));
        _at = end;

        static bool IsNumber(ReadOnlySpan<char> word) =>
            word is [_, ..]
            && char.IsAsciiDigit(word[^1])
            && double.TryParse(word.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out _);
    }

    private Cell ReadString()
    {
        var start = ++_at;
        StringBuilder? unescaped = null;
        while (true)
        {
            var length = _source.AsSpan(_at).IndexOfAny("\"\\\r\n");
            if (length < 0 || _source[_at + length] is '\r' or '\n')
            {
                throw new ReadFailedException(
                    Fault.Unreadable,
                    new Cell(start - 1, 1),
                    "The JSON string is not closed on its line. Close it, and write a line break as \\n."
                );
            }

            unescaped?.Append(_source, _at, length);
            _at += length + 1;
            var raw = new Cell(start, _at - 1 - start);
            if (_source[_at - 1] == '"')
            {
                return _text.Trim(unescaped is null ? raw : _text.Add(CellText.Normalise(unescaped.ToString()), raw));
            }

            unescaped ??= new StringBuilder(_text.String(raw));
            unescaped.Append(ReadEscape());
        }
    }

    private char ReadEscape()
    {
        var rest = _source.AsSpan(_at);
        if (rest is [var letter, ..] && EscapeLetters.Contains(letter))
        {
            _at++;
            return EscapedCharacters[EscapeLetters.IndexOf(letter)];
        }

        var digits = rest is ['u', _, _, _, _, ..] ? rest[1..5].ToString() : "";
        if (!ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code))
        {
            throw Expected("an escape such as \\\\, \\n or \\u00E9");
        }

        _at += 5;
        return (char)code;
    }

    /// <summary>The next character that is not space or a comment, or NUL at the end.</summary>
    private char Peek()
    {
        while (_at < _source.Length)
        {
            var rest = _source.AsSpan(_at);
            if (TextStore.IsPadding(rest[0]))
            {
                _at++;
            }
            else if (rest is ['/', '/', ..])
            {
                _at = _text.NextLine(_at) ?? _source.Length;
            }
            else if (rest is ['/', '*', .. var comment] && comment.IndexOf("*/") is >= 0 and var length)
            {
                _at += length + "/**/".Length;
            }
            else
            {
                return rest[0];
            }
        }

        return '\0';
    }

    /// <summary>Moves past a character if it is the next one.</summary>
    private bool Take(char wanted)
    {
        if (Peek() != wanted)
        {
            return false;
        }

        _at++;
        return true;
    }

    private int Add(JsonKind kind, Cell cell)
    {
        if (_values.Count >= Limits.JsonValues)
        {
            throw new ReadFailedException(PendingDiagnostic.TooMany("JSON names and values", Limits.JsonValues, cell));
        }

        return _values.Add(new(kind, cell, End: _values.Count + 1));
    }

    private ReadFailedException Expected(string what)
    {
        var rest = _source.AsSpan(_at, Math.Min(20, _source.Length - _at));
        var found = rest.IsEmpty ? "the file ends" : $"there is {Quote.Of(rest.TrimEnd())}";
        return new ReadFailedException(
            Fault.Unreadable,
            new Cell(_at, Math.Min(1, rest.Length)),
            $"The file is not valid JSON: {what} should come where {found}."
        );
    }
}
