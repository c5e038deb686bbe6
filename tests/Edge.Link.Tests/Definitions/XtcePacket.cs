using System.Globalization;
using System.Xml.Linq;

namespace Edge.Link.Tests.Definitions;

/// <summary>A frame as the XTCE file alone says to read it. One container must fit it, to the last bit.</summary>
internal sealed class XtcePacket : DefinedPacket
{
    private static readonly Dictionary<string, XElement> Types = XtceDocument.Set("ParameterSet").ToDictionary(
        parameter => parameter.Text("name")!, parameter =>
            XtceDocument.Named("ParameterTypeSet", parameter.Text("parameterTypeRef")));

    private readonly string _bits;
    private int _position;

    public XtcePacket(byte[] frame)
    {
        Assert.Equal(XtceDocument.Marker, frame[..XtceDocument.Marker.Length]);
        _bits = XtceDocument.ToBits(frame.Skip(XtceDocument.Marker.Length));
        XElement container = XtceDocument.Named("ContainerSet", "CCSDSPacket");
        for (ReadEntries(container); container.IsAbstract(); ReadEntries(container))
        {
            string? parent = container.Text("name");
            container = XtceDocument.Set("ContainerSet").Single(
                child => child.One("BaseContainer") is { } link && link.Text("containerRef") == parent && Holds(link));
        }

        Container = container.Text("name")!;
        Assert.Equal(_bits.Length, _position);
        foreach (XElement operation in XtceDocument.Root.All("MathOperation"))
        {
            if (Fields.Any(field => field.Name == operation.One("OnParameterUpdateTrigger")!.Text("parameterRef")))
            {
                long value = Evaluate(operation);
                Fields.Add(new(operation.Text("outputParameterRef")!, value, (double)value, null));
            }
        }
    }

    private long Evaluate(XElement operation)
    {
        Stack<long> stack = [];
        foreach (XElement step in operation.Elements().SkipLast(1))
        {
            stack.Push((step.Name.LocalName, step.Value) switch
            {
                ("Operator", "+") => stack.Pop() + stack.Pop(),
                ("Operator", "*") => stack.Pop() * stack.Pop(),
                ("ValueOperand", _) => (long)step,
                _ => this[step.Text("parameterRef")].Raw,
            });
        }

        return stack.Single();
    }

    private void ReadEntries(XElement container)
    {
        foreach (XElement entry in container.One("EntryList")!.Elements())
        {
            long count = entry.One("IncludeCondition") is { } condition && !Holds(condition) ? 0
                : entry.One("RepeatEntry") is { } repeat ? DynamicValue(repeat)
                : 1;
            for (; count > 0; count--)
            {
                if (entry.Text("containerRef") is string inner)
                {
                    ReadEntries(XtceDocument.Named("ContainerSet", inner));
                }
                else
                {
                    Fields.Add(ReadParameter(entry.Text("parameterRef")!));
                }
            }
        }
    }

    private DefinedField ReadParameter(string name)
    {
        XElement type = Types[name];
        if (type.One("BinaryDataEncoding") is { } binary)
        {
            return new(name, 0, XtceDocument.ToBytes(Take(DynamicValue(binary))), null);
        }

        XElement encoding = type.One("IntegerDataEncoding")!;
        long? crc = encoding.One("CRC")?.Crc(_bits[.._position]);
        string bits = Take(encoding.Integer("sizeInBits"));
        long raw = Convert.ToInt64(bits, 2) - (encoding.Text("encoding") == "twosComplement" && bits[0] == '1'
            ? 1L << bits.Length : 0);
        Assert.Equal(crc ?? raw, raw);
        object value = type.One("EnumerationList") is not null ? type.Labels().Single(label => label.Value == raw).Key
            : encoding.One("PolynomialCalibrator")?.Elements()
                .Sum(term => (double)term.Attribute("coefficient")! * Math.Pow(raw, term.Integer("exponent"))) ?? raw;
        return new(name, raw, value, type.One("Unit")?.Value);
    }

    private string Take(long bits) => _bits[_position..(_position += (int)bits)];

    private long DynamicValue(XElement owner)
    {
        long value = this[owner.One("ParameterInstanceRef")!.Text("parameterRef")].Raw;
        return owner.One("LinearAdjustment") is { } line ? line.Integer("slope") * value + line.Integer("intercept") : value;
    }

    private bool Holds(XElement criteria) => criteria.Name.LocalName switch
    {
        "Comparison" => Compare(criteria, criteria.Text("comparisonOperator") ?? "==", criteria.Text("value")!),
        "Condition" => Compare(
            criteria.One("ParameterInstanceRef")!, criteria.One("ComparisonOperator")!.Value, criteria.One("Value")!.Value),
        "ORedConditions" => criteria.Elements().Any(Holds),
        _ => criteria.Elements().All(Holds),
    };

    private bool Compare(XElement reference, string comparison, string value)
    {
        DefinedField field = this[reference.Text("parameterRef")];
        object found = reference.Text("useCalibratedValue") == "false" ? field.Raw : field.Value;
        bool same = Convert.ToString(found, CultureInfo.InvariantCulture) == value;
        return comparison switch
        {
            "==" => same,
            "!=" => !same,
            ">=" => (long)found >= long.Parse(value, CultureInfo.InvariantCulture),
            _ => throw new NotSupportedException(comparison),
        };
    }
}
