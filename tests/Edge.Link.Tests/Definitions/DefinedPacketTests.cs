using System.Globalization;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Link.Profiles;
using Edge.Navigation.Orbits;
using Edge.Numerics;
using Edge.Payload;
using Edge.Receivers;
using Edge.Retrieval;
using Edge.Retrieval.Signal;

namespace Edge.Link.Tests.Definitions;

/// <summary>Keeps the packets of docs/edge-ro.xtce.xml and docs/cosmos/tlm.txt true.</summary>
public class DefinedPacketTests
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
    [InlineData(typeof(StoreTrouble))]
    [InlineData(typeof(OrbitStatus))]
    [InlineData(typeof(ReceiverProtocol))]
    [InlineData(typeof(Product), "ArgumentType")]
    [InlineData(typeof(Parameter), "ArgumentType")]
    public void AnEnumerationHasEveryMemberOfTheProducts(Type members, string suffix = "Type") => Assert.Equal(
        Enum.GetValues(members).Cast<object>().ToDictionary(member => $"{member}", member => (long)(int)member),
        XtceDocument.Root.Descendants().Single(type => type.Text("name") == members.Name + suffix).Labels());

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
            "RetrievedProfile" => AssertSameSeries(product.Profiles, packet),
            "RetrievedCompactProfile" => AssertSameCompactSeries(product.Profiles.Profile, packet, frame),
            _ => [],
        };

        Assert.Equal(
            product.Fields.Select(field => field.Name).Order(),
            packet.Fields.Select(field => field.Name).Where(name => !composite.Contains(name)).Order());
        foreach (var named in product.Fields.GroupBy(field => field.Name))
        {
            Assert.All(named.Zip(packet.Fields.Where(field => field.Name == named.Key)), pair =>
            {
                ((string name, object value, string? unit), DefinedField field) = pair;
                bool same = value is Enum or string
                    ? $"{value}".Equals(field.Value)
                    : IsClose(Convert.ToDouble(value, CultureInfo.InvariantCulture), (double)field.Value, value is float
                        ? 1e-7 : 1e-14);
                Assert.True(same && unit == field.Unit,
                    $"{name} is {value} {unit} to the product, and {field.Value} {field.Unit} by XTCE.");
            });
        }
    });

    /// <summary>It has no flags that are worked out, and keeps in one block what repeats.</summary>
    [Fact]
    public void CosmosReadsWhatXtceDoes() => Assert.All(Frames, frame =>
    {
        (XtcePacket xtce, CosmosPacket cosmos) = (new(frame), new(frame));
        string?[] derived = [.. XtceDocument.Root.All("MathOperation").Select(operation => operation.Text("outputParameterRef"))];
        List<DefinedField> expected = [.. xtce.Fields.Where(field => !derived.Contains(field.Name))];
        if (xtce.Container is "Samples" or "Epoch")
        {
            byte[] repeated = Wire.BodyBytes(frame)[(xtce.Container == "Samples" ? 7 : 11)..];
            expected = [.. expected[..(cosmos.Fields.Count - 2)], new(cosmos.Fields[^2].Name, 0, repeated, null), expected[^1]];
        }

        static object Plain(object value) =>
            value switch { "False" => 0.0, "True" => 1.0, byte[] bytes => Convert.ToHexString(bytes), _ => value };
        Assert.Equal(xtce.Container, cosmos.Container);
        Assert.Equal(
            expected.Select(field => field with { Value = Plain(field.Value) }),
            cosmos.Fields.Select(field => field with { Value = Plain(field.Value) }));
    });

    [Fact]
    public void TheFramesTryEveryPacketOfCosmos() => Assert.Equal(
        CosmosDefinition.Telemetry.Select(packet => packet.Name).Order(),
        Frames.Select(frame => new CosmosPacket(frame).Container).Distinct().Order());

    private static bool IsClose(double expected, double actual, double share) =>
        Math.Abs(expected - actual) <= share * Math.Abs(expected);

    /// <returns>The fields that were compared.</returns>
    private static string[] AssertSameSamples(SampleBlock block, XtcePacket packet)
    {
        List<string> compared = [];
        foreach ((string name, CarrierSamples track) in ProductReading.Tracks.Zip(block.Tracks).Where(pair => pair.Second.Present))
        {
            DefinedField[] Read(string part, string unit)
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
    /// XTCE cannot describe the Rice code, so the product's own must find the series and the trust block in the field.
    /// </summary>
    private static string[] AssertSameSeries(ProfileDecoder decoder, XtcePacket packet)
    {
        Profile profile = decoder.Profile;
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

        Assert.Equal((false, series.Length), (bits.Overran, bits.NextByte + (decoder.HasTrustBlock ? TrustBlock.Bytes : 0)));
        return ["Series", "Coarsening", "SigmaStride"];
    }

    private static string[] AssertSameCompactSeries(Profile profile, XtcePacket packet, byte[] frame)
    {
        byte[] series = (byte[])packet["CompactSeries"].Value;
        BitReader bits = new(series);
        bits.Reset(0, series.Length);
        int[] codes = new int[profile.Refractivity.End - profile.Refractivity.Start];
        RiceCode.Read(bits, codes, codes.Length, ProfileLayout.ValueOrder);
        double step = 1e-4 * Math.Pow(2, packet["CompactCoarsening"].Raw / 4.0);

        Assert.Equal(Wire.BodyBytes(frame)[^series.Length..], series);
        Assert.Equal(
            profile.Refractivity.Values[profile.Refractivity.Start..profile.Refractivity.End],
            codes.Select(code => (float)Math.Exp(step * code)),
            (a, b) => IsClose(a, b, 1e-6));
        return ["CompactSeries", "CompactCoarsening"];
    }
}
