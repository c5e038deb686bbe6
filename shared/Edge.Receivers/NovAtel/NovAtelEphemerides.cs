using System;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Numerics;
using Edge.Receivers.Broadcast;
using Edge.Receivers.Decoding;

namespace Edge.Receivers.NovAtel;

/// <summary>
/// NovAtel's ephemeris logs. Each method takes a message's body and its header's time, and says whether it was of use.
/// </summary>
internal sealed class NovAtelEphemerides(DriverOutput output)
{
    private readonly FieldCursor _fields = output.Fields;
    private readonly Ephemeris _set = output.Ephemeris;
    private readonly byte[] _subframes = new byte[GpsLNav.Count * GpsLNav.BytesEach];

    /// <summary>RAWEPHEM: the PRN, a week and a time, and the three subframes.</summary>
    public bool ReadRaw(byte[] bytes, int at, int length, int week)
    {
        if (length < 12 + _subframes.Length)
        {
            return false;
        }

        Array.Copy(bytes, at + 12, _subframes, 0, _subframes.Length);
        return GpsLNav.Deliver(_subframes, 0, ByteFields.Integer(bytes, at), week, output);
    }

    /// <summary>GPSEPHEM.</summary>
    public bool ReadGps(byte[] bytes, int at, int length, int week)
    {
        if (length < 204)
        {
            return false;
        }

        _fields.Reset(bytes, at);
        int number = _fields.NextInteger();
        _fields.Skip(8);
        _set.Healthy = _fields.NextInteger() == 0;
        _set.Issue = _fields.NextInteger();
        int thirdIssue = _fields.NextInteger();
        int orbitWeek = FullWeek.Of(_fields.NextInteger(), FullWeek.GpsEra, week);
        _fields.Skip(4);
        _set.OrbitTimeS = _fields.NextBinary64();
        _set[Element.RootOfAxis] = Scalar.Sqrt(_fields.NextBinary64());
        ReadOrbit();
        int clockIssue = _fields.NextInteger() & 0xFF;
        _set.ClockTimeS = _fields.NextBinary64();
        _fields.Skip(8);
        ReadClock();
        return thirdIssue == _set.Issue && clockIssue == _set.Issue && output.DeliverEphemeris(Gnss.Gps, number, orbitWeek);
    }

    /// <summary>GALINAVEPHEMERIS, which has no week of its own.</summary>
    public bool ReadGalileo(byte[] bytes, int at, int length, int week, double secondS)
    {
        if (length < 168)
        {
            return false;
        }

        _fields.Reset(bytes, at);
        int number = _fields.NextInteger();

        // For E5b and then E1: a byte of health, one of data validity, and two that are reserved.
        int faults = (_fields.NextInteger() | _fields.NextInteger()) & 0xFFFF;
        _set.Issue = _fields.NextWord();
        _set.Healthy = _fields.NextByte() != GalileoINav.NoAccuracy && faults == 0;
        _fields.Skip(1);
        _set.OrbitTimeS = _fields.NextInteger();
        _set.ClockTimeS = _fields.NextInteger();
        Read(Element.MeanAnomalyRad, Element.MeanMotionChangeRadPerS, Element.Eccentricity);
        Read(Element.RootOfAxis, Element.InclinationRad, Element.InclinationRateRadPerS);
        Read(Element.NodeRad, Element.PerigeeRad, Element.NodeRateRadPerS);
        ReadHarmonics();
        ReadClock();
        return output.DeliverEphemeris(Gnss.Galileo, number, FullWeek.Nearest(_set.OrbitTimeS, week, secondS));
    }

    /// <summary>
    /// GALEPHEMERIS, which older firmware has instead. It holds F/NAV's clock and I/NAV's; the latter is taken if it has
    /// come.
    /// </summary>
    public bool ReadOldGalileo(byte[] bytes, int at, int length, int week, double secondS)
    {
        if (length < 204)
        {
            return false;
        }

        _fields.Reset(bytes, at);
        int number = _fields.NextInteger();
        bool hasFNav = _fields.NextInteger() != 0, hasINav = _fields.NextInteger() != 0;

        // The health and then the data validity of E1, E5a and E5b.
        int faults = _fields.NextInteger() | _fields.NextWord();
        _set.Healthy = _fields.NextByte() != GalileoINav.NoAccuracy && faults == 0;
        _fields.Skip(1);
        _set.Issue = _fields.NextInteger();
        _set.OrbitTimeS = _fields.NextInteger();
        _set[Element.RootOfAxis] = _fields.NextBinary64();
        ReadOrbit();
        _fields.Skip(hasINav ? 28 : 0);
        _set.ClockTimeS = _fields.NextInteger();
        ReadClock();
        return (hasINav || hasFNav)
            && output.DeliverEphemeris(Gnss.Galileo, number, FullWeek.Nearest(_set.OrbitTimeS, week, secondS));
    }

    private void ReadOrbit()
    {
        Read(Element.MeanMotionChangeRadPerS, Element.MeanAnomalyRad, Element.Eccentricity);
        _set[Element.PerigeeRad] = _fields.NextBinary64();
        ReadHarmonics();
        _set[Element.InclinationRad] = _fields.NextBinary64();
        Read(Element.InclinationRateRadPerS, Element.NodeRad, Element.NodeRateRadPerS);
    }

    private void ReadHarmonics()
    {
        Read(Element.LatitudeCosineRad, Element.LatitudeSineRad, Element.RadiusCosineM);
        Read(Element.RadiusSineM, Element.InclinationCosineRad, Element.InclinationSineRad);
    }

    private void ReadClock() => Read(Element.ClockBiasS, Element.ClockDrift, Element.ClockDriftPerS);

    private void Read(Element first, Element second, Element third)
    {
        _set[first] = _fields.NextBinary64();
        _set[second] = _fields.NextBinary64();
        _set[third] = _fields.NextBinary64();
    }
}
