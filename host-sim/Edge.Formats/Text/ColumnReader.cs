using System.Globalization;
using Edge.Formats.Inputs;
using Edge.Physics;

namespace Edge.Formats.Text;

/// <summary>
/// Reads lines of fixed columns, counted from zero, in constant memory. Damage is counted rather than thrown,
/// so that one bad line does not cost a day's file.
/// </summary>
internal sealed class ColumnReader
{
    private const int HeadBytes = 256;

    /// <summary>A satellite with 250 observations in RINEX 3. The rest of a longer line is dropped.</summary>
    private const int MaxLineLength = 4096;

    private readonly TextReader _text;
    private readonly char[] _block = new char[4 * MaxLineLength];
    private readonly char[] _line = new char[MaxLineLength];
    private Memory<char> _unread;
    private int _length;
    private bool _afterReturn;
    private bool _held;
    private long _number;
    private long _lastDamaged;

    /// <param name="content">Already unpacked. It stays the caller's to dispose.</param>
    public ColumnReader(Stream content)
    {
        PeekStream peeked = Unpacking.Guarded(() => new PeekStream(content, HeadBytes));
        Head = peeked.Head;
        _text = TextDecoding.Open(peeked, Head.Span);
    }

    public ReadOnlyMemory<byte> Head { get; }

    public ReadOnlySpan<char> Line => _line.AsSpan(0, _length);

    public long DamagedLines { get; private set; }

    /// <summary>The line's number and the cause; null if nothing is damaged.</summary>
    public string? FirstDamage { get; private set; }

    public bool IsDamaged => _lastDamaged == _number;

    /// <summary>Past its end a line is blank.</summary>
    public char this[int column] => column < _length ? _line[column] : ' ';

    public static string FirstLine(ReadOnlySpan<byte> head)
    {
        using MemoryStream content = new(head[..Math.Min(head.Length, HeadBytes)].ToArray());
        ColumnReader lines = new(content);
        return lines.NextFilled() ? lines.Line.ToString() : "";
    }

    public bool Next()
    {
        if (_held)
        {
            _held = false;
            return true;
        }

        _length = 0;
        _number++;
        while (!_unread.IsEmpty || Refill())
        {
            _unread = _afterReturn && _unread.Span[0] == '\n' ? _unread[1..] : _unread;
            ReadOnlySpan<char> rest = _unread.Span;
            int end = rest.IndexOfAny('\r', '\n');
            int kept = Math.Min(end < 0 ? rest.Length : end, MaxLineLength - _length);
            rest[..kept].CopyTo(_line.AsSpan(_length));
            _length += kept;
            _afterReturn = end >= 0 && rest[end] == '\r';
            _unread = end < 0 ? default : _unread[(end + 1)..];
            if (end >= 0)
            {
                return true;
            }
        }

        return _length > 0;
    }

    /// <summary>Passes over blank lines.</summary>
    public bool NextFilled()
    {
        while (Next())
        {
            if (!Line.IsWhiteSpace())
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Has <see cref="Next"/> give this line again.</summary>
    public void Hold() => _held = true;

    /// <summary>Trimmed.</summary>
    public ReadOnlySpan<char> Field(int start, int width) => Line[Math.Min(start, _length)..Math.Min(start + width, _length)].Trim();

    /// <summary>A number that ends in the field's last column. NaN if the field is blank, or damaged.</summary>
    public double Number(int start, int width)
    {
        ReadOnlySpan<char> field = Field(start, width);
        return field.IsEmpty ? double.NaN : start + width > _length ? Damage("it is cut short") : Parse(field);
    }

    /// <summary>Takes Fortran's D for an exponent too. NaN if it is damaged.</summary>
    public double Parse(ReadOnlySpan<char> text)
    {
        Span<char> plain = stackalloc char[Math.Min(text.Length, 40)];
        for (int i = 0; i < plain.Length; i++)
        {
            plain[i] = text[i] is 'D' or 'd' ? 'E' : text[i];
        }

        return plain.Length == text.Length
            && double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && Math.Abs(value) < 1e20
            ? value
            : Damage($"{OneLine.Quoted(text.ToString())} is not a number");
    }

    /// <summary>Counts this line as damaged, once.</summary>
    /// <returns>NaN.</returns>
    public double Damage(string cause)
    {
        FirstDamage ??= Fault(cause).Message;
        DamagedLines += IsDamaged ? 0 : 1;
        _lastDamaged = _number;
        return double.NaN;
    }

    public InputException Fault(string cause) => new($"line {_number}: {cause}");

    private bool Refill()
    {
        _unread = _block.AsMemory(0, Unpacking.Guarded(() => _text.Read(_block)));
        return !_unread.IsEmpty;
    }
}
