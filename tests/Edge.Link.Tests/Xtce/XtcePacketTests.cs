using System.Globalization;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Link.Profiles;
using Edge.Numerics;
using Edge.Payload;
using Edge.Retrieval;
using Edge.Retrieval.Signal;

namespace Edge.Link.Tests.Xtce;

/// <summary>Keeps the packets of docs/edge-ro.xtce.xml true.</summary>
public class XtcePacketTests
{
    private static IEnumerable<byte[]> Frames => EveryFrame.All.Where(frame => Wire.ApidOf(frame) != Apid.Command);

    [Theory]
    [InlineData(typeof(Apid))]
    [InlineData(typeof(RetrievalMode))]
    [InlineData(typeof(PhaseKind))]
    [InlineData(typeof(EventCode))]
    [InlineData(typeof(ResetCause))]
    [InlineData(typeof(GuardedTable))]
    [InlineData(typeof(Opcode))]
    [InlineData(typeof(CommandStatus))]
    [InlineData(typeof(Parameter))]
    public void AnEnumerationHasEveryMemberOfTheProducts(Type members) => Assert.Equal(
        Enum.GetValues(members).Cast<object>().ToDictionary(member => $"{member}", member => (long)(int)member),
        XtceDocument.Root.Descendants().Single(type => type.Text("name") == members.Name + "Type").Labels());

    [Fact]
    public void TheFramesTryEveryApidContainerAndParameter()
    {
        XtcePacket[] packets = [.. Frames.Select(frame => new XtcePacket(frame))];

        Assert.Equal(Enum.GetValues<Apid>(), EveryFrame.All.Select(Wire.ApidOf).Distinct().Order());
        Assert.Equal(
            XtceDocument.Set("ContainerSet").Where(container => !container.IsAbstract()).Select(found => found.Text("name")).Order(),
            packets.Select(packet => packet.Container).Distinct().Order());
        Assert.Equal(
            XtceDocument.Set("ParameterSet").Select(parameter => parameter.Text("name")).Order(),
            packets.SelectMany(packet => packet.Fields).Select(field => field.Name).Distinct().Order());
    }

    [Fact]
    public void EveryFieldHasTheValueAndUnitThatTheProductReads() => Assert.All(Frames, frame =>
    {
        XtcePacket packet = new(frame);
        ProductReading product = new(frame);
        string[] composite = packet.Container switch
        {
            "Samples" => AssertSameSamples(product.Block, packet),
            "RetrievedProfile" => AssertSameSeries(product.Profiles.Profile, packet),
            _ => [],
        };

        Assert.Equal(product.Fields.Keys.Order(), packet.Fields.Select(field => field.Name).Except(composite).Order());
        foreach ((string name, (object value, string? unit)) in product.Fields)
        {
            XtceField field = packet[name];
            bool same = value is Enum or string
                ? $"{value}".Equals(field.Value)
                : IsClose(Convert.ToDouble(value, CultureInfo.InvariantCulture), (double)field.Value, value is float ? 1e-7 : 1e-14);
            Assert.True(same && unit == field.Unit, $"{name} is {value} {unit} to the product, and {field.Value} {field.Unit} by XTCE.");
        }
    });

    private static bool IsClose(double expected, double actual, double share) =>
        Math.Abs(expected - actual) <= share * Math.Abs(expected);

    /// <returns>The fields that were compared.</returns>
    private static string[] AssertSameSamples(SampleBlock block, XtcePacket packet)
    {
        List<string> compared = [];
        foreach ((string name, CarrierSamples track) in ProductReading.Tracks.Zip(block.Tracks).Where(pair => pair.Second.Present))
        {
            XtceField[] Read(string part, string unit)
            {
                compared.Add(name + part);
                return [.. packet.Fields.Where(field => field.Name == name + part && field.Unit == unit)];
            }

            double baseM = (double)Read("Base", "m").Single().Value;
            double trendM = (double)Read("Trend", "m").Single().Value;
            Assert.Equal(
                track.PhaseM[..block.Count],
                Read("Offset", "m").Select((offset, i) =>
                    offset.Raw == -8388608 ? Scalar.Missing : baseM + i * trendM + (double)offset.Value),
                (a, b) => Math.Abs(a - b) < 1e-6);
            Assert.Equal(track.SnrTenths[..block.Count], Read("Snr", "V/V").Select(snr => (int)Math.Round(10 * (double)snr.Value)));
        }

        return [.. compared];
    }

    /// <summary>
    /// XTCE cannot describe the Rice code, so the product's own must find the series in the field, and nothing more.
    /// </summary>
    private static string[] AssertSameSeries(Profile profile, XtcePacket packet)
    {
        byte[] series = (byte[])packet["Series"].Value;
        BitReader bits = new(series);
        bits.Reset(0, series.Length);
        int[] Read(int count, int order)
        {
            int[] codes = new int[count];
            RiceCode.Read(bits, codes, count, order);
            return codes;
        }

        int levels = profile.Refractivity.End - profile.Refractivity.Start;
        int rays = profile.Bending.End - profile.Bending.Start;
        Assert.Equal(
            profile.Refractivity.Values[profile.Refractivity.Start..profile.Refractivity.End],
            Read(levels, ProfileLayout.ValueOrder).Select(code =>
                (float)Quantiser.ToRefractivity(code, (int)packet["Coarsening"].Raw)));
        Read(rays, ProfileLayout.ValueOrder);
        foreach (int count in new[] { levels, levels, rays })
        {
            Read(ProfileLayout.SigmaCount(count, (int)packet["SigmaStride"].Raw), ProfileLayout.SigmaOrder);
        }

        Assert.Equal((false, series.Length), (bits.Overran, bits.NextByte));
        return ["Series", "Coarsening", "SigmaStride"];
    }
}
