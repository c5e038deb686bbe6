using System.Globalization;
using System.Xml.Linq;

namespace Edge.Link.Tests.Definitions;

/// <summary>docs/edge-ro.xtce.xml, and the parts of XTCE that packets and commands share. It knows nothing of the product.</summary>
internal static class XtceDocument
{
    private static readonly XNamespace Schema = "http://www.omg.org/spec/XTCE/20180204";

    public static XElement Root { get; } = XElement.Load(Path.Combine(Repository.Root, "docs", "edge-ro.xtce.xml"));

    public static byte[] Marker { get; } = Convert.FromHexString(Named("AncillaryDataSet", "SyncMarker").Value);

    public static IEnumerable<XElement> Set(string set) => Root.All(set).Elements();

    public static XElement Named(string set, string? name) => Set(set).Single(member => member.Text("name") == name);

    public static IEnumerable<XElement> All(this XElement element, string tag) => element.Descendants(Schema + tag);

    public static XElement? One(this XElement element, string tag) => element.All(tag).SingleOrDefault();

    public static string? Text(this XElement element, string attribute) => (string?)element.Attribute(attribute);

    public static long Integer(this XElement element, string attribute) => (long)element.Attribute(attribute)!;

    public static bool IsAbstract(this XElement element) => element.Text("abstract") == "true";

    public static Dictionary<string, long> Labels(this XElement type) =>
        type.All("Enumeration").ToDictionary(member => member.Text("label")!, member => member.Integer("value"));

    /// <summary>Of bits as the characters 0 and 1, by a <c>CRC</c> element's figures.</summary>
    public static long Crc(this XElement crc, string bits)
    {
        long Hex(string tag) => long.Parse(crc.One(tag)!.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        int width = (int)crc.Integer("width");
        long polynomial = Hex("Polynomial");
        long remainder = Hex("InitRemainder");
        foreach (char bit in bits[(int)crc.Integer("bitsFromReference")..])
        {
            remainder = ((remainder << 1) ^ (remainder >> (width - 1) == bit - '0' ? 0 : polynomial)) & ((1L << width) - 1);
        }

        return remainder ^ Hex("FinalXOR");
    }

    public static string ToBits(IEnumerable<byte> bytes) => string.Concat(bytes.Select(octet => $"{octet:B8}"));

    public static byte[] ToBytes(string bits) => [.. bits.Chunk(8).Select(octet => Convert.ToByte(new string(octet), 2))];
}
