using System.Globalization;

namespace Edge.Link.Tests.Definitions;

/// <summary>An item of a COSMOS packet. Every value must be a number, since COSMOS takes no label for one.</summary>
internal sealed class CosmosItem
{
    private double[] _polynomial = [0, 1];

    public CosmosItem(string[] words)
    {
        (Name, Offset, Bits, Type) = (words[1], (int)Integer(words[2]), (int)Integer(words[3]), words[4]);
        long[] values = [.. words[5..].Select(Integer)];
        Assert.Equal(words[0] switch { "ITEM" => 0, "ID_ITEM" => 1, _ => 3 }, values.Length);
        Identity = words[0].StartsWith("ID_", StringComparison.Ordinal) ? values[^1] : null;
        (Range, Default) = values is [long least, long most, long usual] ? ((least, most), usual) : default;
    }

    public string Name { get; }

    /// <summary>In bits; from the end if negative.</summary>
    public int Offset { get; }

    /// <summary>If negative, the item ends so far from the packet's end.</summary>
    public int Bits { get; }

    public string Type { get; }

    public long? Identity { get; }

    public (long Least, long Most) Range { get; }

    public long Default { get; }

    public bool IsRequired { get; private set; }

    public bool MayOverlap { get; private set; }

    public string? Unit { get; private set; }

    public Dictionary<string, long> States { get; } = [];

    public void Modify(string[] words)
    {
        switch (words)
        {
            case ["STATE", string label, string value]:
                States.Add(label, Integer(value));
                break;
            case ["POLY_READ_CONVERSION", .. string[] terms]:
                _polynomial = [.. terms.Select(term => double.Parse(term, CultureInfo.InvariantCulture))];
                break;
            case ["UNITS", _, string unit]:
                Unit = unit;
                break;
            case ["OVERLAP"]:
                MayOverlap = true;
                break;
            default:
                Assert.Equal(["REQUIRED"], words);
                IsRequired = true;
                break;
        }
    }

    /// <returns>Null if any of it lies beyond the packet.</returns>
    public DefinedField? Read(string packet)
    {
        int start = Offset < 0 ? packet.Length + Offset : Offset, end = Bits < 0 ? packet.Length + Bits : start + Bits;
        if (end > packet.Length)
        {
            return null;
        }

        string bits = packet[start..end];
        if (Type == "BLOCK")
        {
            return new(Name, 0, XtceDocument.ToBytes(bits), null);
        }

        long raw = Convert.ToInt64(bits, 2) - (Type == "INT" && bits[0] == '1' ? 1L << bits.Length : 0);
        object? label = States.SingleOrDefault(state => state.Value == raw).Key;
        return new(Name, raw, label ?? _polynomial.Select((term, power) => term * Math.Pow(raw, power)).Sum(), Unit);
    }

    private static long Integer(string word) => long.Parse(word, CultureInfo.InvariantCulture);
}
