using System.Globalization;
using System.Text;

namespace Edge.Formats.NetCdf;

/// <summary>An attribute or a small variable, read as text or as a number whichever way it was stored.</summary>
internal sealed class NetCdfValue
{
    private readonly string? _text;

    public NetCdfValue(NetCdfType type, double[] numbers) => (Type, Numbers) = (type, numbers);

    public NetCdfValue(string text)
    {
        Type = NetCdfType.Char;
        _text = text.Split('\0', 2)[0].Trim();
        Numbers = double.TryParse(_text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? [number] : [];
    }

    public NetCdfValue(ReadOnlySpan<byte> utf8)
        : this(Encoding.UTF8.GetString(utf8))
    {
    }

    public NetCdfType Type { get; }

    public double[] Numbers { get; }

    /// <summary>The first number, or NaN.</summary>
    public double Number => Numbers.Length > 0 ? Numbers[0] : double.NaN;

    public string Text => _text ?? Number.ToString(CultureInfo.InvariantCulture);
}
