using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Receivers.Broadcast;
using Edge.Receivers.Decoding;

namespace Edge.Receivers.Septentrio;

/// <summary>GPSNav and GALNav. Each method takes what follows a block's time stamp, and says whether it was of use.</summary>
internal sealed class SeptentrioEphemerides(DriverOutput output)
{
    /// <summary>The values of GALNav's Source.</summary>
    private const int INav = 2;
    private const int FNav = 16;

    private readonly FieldCursor _fields = output.Fields;
    private readonly Ephemeris _set = output.Ephemeris;

    /// <summary>
    /// By slot. F/NAV has the same issue as I/NAV but another clock, so it serves only until I/NAV has been heard.
    /// </summary>
    private readonly bool[] _hasINav = new bool[Gnss.Slots];

    public bool ReadGps(byte[] bytes, int at, int length, int week)
    {
        if (length < 126)
        {
            return false;
        }

        _fields.Reset(bytes, at);
        int number = _fields.NextByte();
        _fields.Skip(5);
        _set.Healthy = _fields.NextByte() == 0;
        _fields.Skip(1);
        int clockIssue = _fields.NextWord() & 0xFF;
        _set.Issue = _fields.NextByte();
        int thirdIssue = _fields.NextByte();
        _fields.Skip(6);
        _set.ClockTimeS = _fields.NextInteger();
        _set[Element.ClockDriftPerS] = _fields.NextBinary32();
        _set[Element.ClockDrift] = _fields.NextBinary32();
        _set[Element.ClockBiasS] = _fields.NextBinary32();
        _set[Element.RadiusSineM] = _fields.NextBinary32();
        _set[Element.MeanMotionChangeRadPerS] = _fields.NextSemicircles32Rad();
        _set[Element.MeanAnomalyRad] = _fields.NextSemicircles64Rad();
        _set[Element.LatitudeCosineRad] = _fields.NextBinary32();
        _set[Element.Eccentricity] = _fields.NextBinary64();
        _set[Element.LatitudeSineRad] = _fields.NextBinary32();
        _set[Element.RootOfAxis] = _fields.NextBinary64();
        _set.OrbitTimeS = _fields.NextInteger();
        _set[Element.InclinationCosineRad] = _fields.NextBinary32();
        _set[Element.NodeRad] = _fields.NextSemicircles64Rad();
        _set[Element.InclinationSineRad] = _fields.NextBinary32();
        _set[Element.InclinationRad] = _fields.NextSemicircles64Rad();
        _set[Element.RadiusCosineM] = _fields.NextBinary32();
        _set[Element.PerigeeRad] = _fields.NextSemicircles64Rad();
        _set[Element.NodeRateRadPerS] = _fields.NextSemicircles32Rad();
        _set[Element.InclinationRateRadPerS] = _fields.NextSemicircles32Rad();
        _fields.Skip(2);
        int orbitWeek = FullWeek.Of(_fields.NextWord(), FullWeek.GpsEra, week);
        return thirdIssue == _set.Issue && clockIssue == _set.Issue && output.DeliverEphemeris(Gnss.Gps, number, orbitWeek);
    }

    public bool ReadGalileo(byte[] bytes, int at, int length, int week)
    {
        if (length < 121)
        {
            return false;
        }

        _fields.Reset(bytes, at);
        int number = _fields.NextByte() - SeptentrioMeasurements.GalileoOffset, source = _fields.NextByte();
        int slot = Gnss.SlotOf(Gnss.Galileo, number);
        if (slot == Gnss.NoSlot || !(source == INav || (source == FNav && !_hasINav[slot])))
        {
            return false;
        }

        _hasINav[slot] = source == INav;
        _set[Element.RootOfAxis] = _fields.NextBinary64();
        _set[Element.MeanAnomalyRad] = _fields.NextSemicircles64Rad();
        _set[Element.Eccentricity] = _fields.NextBinary64();
        _set[Element.InclinationRad] = _fields.NextSemicircles64Rad();
        _set[Element.PerigeeRad] = _fields.NextSemicircles64Rad();
        _set[Element.NodeRad] = _fields.NextSemicircles64Rad();
        _set[Element.NodeRateRadPerS] = _fields.NextSemicircles32Rad();
        _set[Element.InclinationRateRadPerS] = _fields.NextSemicircles32Rad();
        _set[Element.MeanMotionChangeRadPerS] = _fields.NextSemicircles32Rad();
        _set[Element.LatitudeCosineRad] = _fields.NextBinary32();
        _set[Element.LatitudeSineRad] = _fields.NextBinary32();
        _set[Element.RadiusCosineM] = _fields.NextBinary32();
        _set[Element.RadiusSineM] = _fields.NextBinary32();
        _set[Element.InclinationCosineRad] = _fields.NextBinary32();
        _set[Element.InclinationSineRad] = _fields.NextBinary32();
        _set.OrbitTimeS = _fields.NextInteger();
        _set.ClockTimeS = _fields.NextInteger();
        _set[Element.ClockDriftPerS] = _fields.NextBinary32();
        _set[Element.ClockDrift] = _fields.NextBinary32();
        _set[Element.ClockBiasS] = _fields.NextBinary64();

        // The guide counts this week from GPS's start, and the satellite from Galileo's. Ten bits are the same in both.
        int orbitWeek = FullWeek.Of(_fields.NextWord(), FullWeek.GpsEra, week);
        _fields.Skip(2);
        _set.Issue = _fields.NextWord();
        int health = _fields.NextWord();
        _fields.Skip(source == INav ? 2 : 1);
        _set.Healthy =
            _fields.NextByte() != GalileoINav.NoAccuracy && !IsFaulty(health) && !IsFaulty(health >> 4) && !IsFaulty(health >> 8);
        return output.DeliverEphemeris(Gnss.Galileo, number, orbitWeek);
    }

    /// <summary>Each signal has four bits of health, of which the lowest says whether the others are known.</summary>
    private static bool IsFaulty(int health) => (health & 1) != 0 && (health & 14) != 0;
}
