using Edge.Link.Framing;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Numerics;

namespace Edge.Link.Packets;

/// <summary>A GPS or Galileo ephemeris from any receiver. Every unit is finer than the broadcast message's.</summary>
internal static class EphemerisPacket
{
    private const double StepsPerS = 1000;
    private const double TwoToMinus30 = 1.0 / (1 << 30);
    private const double LengthUnit = TwoToMinus30 / (1 << 3);
    private const double AngleUnit = TwoToMinus30 / (1 << 14);
    private const double BiasUnit = TwoToMinus30 / (1 << 20);
    private const double RateUnit = TwoToMinus30 * TwoToMinus30 / (1 << 2);

    public static void Write(BitWriter body, Ephemeris ephemeris)
    {
        body.Write(Gnss.SystemOf(ephemeris.Slot), 8);
        body.Write(Gnss.NumberOf(ephemeris.Slot), 8);
        body.Write(ephemeris.Issue, 16);
        body.Write(ephemeris.Healthy ? 0 : 1, 8);
        body.Write(ephemeris.Week, 16);
        body.WriteSigned(ephemeris.OrbitTimeS, 1 / StepsPerS, 32);
        body.WriteSigned(ephemeris.ClockTimeS, 1 / StepsPerS, 32);
        for (Element element = 0; (int)element < Ephemeris.Elements; element++)
        {
            double value = ephemeris[element];
            bool turns =
                element is Element.MeanAnomalyRad or Element.NodeRad or Element.PerigeeRad && Scalar.Abs(value) > Angle.Turn;
            body.WriteWide(turns ? value - Angle.Turn * Scalar.Round(value / Angle.Turn) : value, UnitOf(element));
        }
    }

    /// <returns>False if it is cut short. One of another system is read, and is not <see cref="Ephemeris.IsPossible"/>.</returns>
    public static bool Read(BitReader body, Ephemeris ephemeris)
    {
        ephemeris.Slot = Gnss.SlotOf(body.Read(8), body.Read(8));
        ephemeris.Issue = body.Read(16);
        ephemeris.Healthy = body.Read(8) == 0;
        ephemeris.Week = body.Read(16);
        ephemeris.OrbitTimeS = body.ReadSigned(32) / StepsPerS;
        ephemeris.ClockTimeS = body.ReadSigned(32) / StepsPerS;
        for (Element element = 0; (int)element < Ephemeris.Elements; element++)
        {
            ephemeris[element] = body.ReadWide() * UnitOf(element);
        }

        return !body.Overran;
    }

    public static double UnitOf(Element element) => element switch
    {
        Element.ClockBiasS => BiasUnit,
        Element.RadiusSineM or Element.RadiusCosineM or Element.RootOfAxis => LengthUnit,
        Element.ClockDrift or Element.ClockDriftPerS or Element.MeanMotionChangeRadPerS
            or Element.NodeRateRadPerS or Element.InclinationRateRadPerS => RateUnit,
        _ => AngleUnit,
    };
}
