using System.Globalization;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;
using static Edge.Navigation.Ephemerides.Element;

namespace Edge.Receivers.Tests;

/// <summary>Reads the GPS part of a log that NovAtel's own program has turned into text.</summary>
internal static class AsciiTwin
{
    private static readonly Element[] OrbitFields =
    [
        MeanMotionChangeRadPerS, MeanAnomalyRad, Eccentricity, PerigeeRad, LatitudeCosineRad, LatitudeSineRad, RadiusCosineM,
        RadiusSineM, InclinationCosineRad, InclinationSineRad, InclinationRad, InclinationRateRadPerS, NodeRad, NodeRateRadPerS,
    ];

    public static Reception Read(string path)
    {
        Reception heard = new();
        foreach (string[] parts in File.ReadLines(path).Select(line => line.Split(';', '*')).Where(parts => parts.Length == 3))
        {
            string[] header = parts[0].Split(','), fields = parts[1].Split(',');
            (int week, double secondS) = ((int)Number(header[5]), Number(header[6]));
            switch (header[0])
            {
                case "#RANGEA":
                    heard.OnEpoch(EpochOf(week, secondS, fields));
                    break;
                case "#GPSEPHEMA":
                    heard.OnEphemeris(EphemerisOf([.. fields[..29].Select(Number)]));
                    break;
                default:
                    heard.OnPosition(week, secondS,
                        new Vector { X = Number(fields[2]), Y = Number(fields[3]), Z = Number(fields[4]) });
                    break;
            }
        }

        return heard;
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static Epoch EpochOf(int week, double secondS, string[] fields)
    {
        Epoch epoch = new();
        epoch.Begin(week, secondS);
        foreach (string[] record in fields.Skip(1).Chunk(10))
        {
            int status = Convert.ToInt32(record[9], 16);
            bool gps = (status >> 16 & 7) == 0, first = (status >> 21 & 31) == 0;
            if (gps && epoch.Add(Gnss.Gps, (int)Number(record[0]), first ? 1 : 2, first ? 'C' : 'W') is { } signal)
            {
                (signal.PseudorangeM, signal.PhaseCycles) = (Number(record[2]), -Number(record[4]));
            }
        }

        return epoch;
    }

    private static Ephemeris EphemerisOf(double[] fields)
    {
        Ephemeris set = new()
        {
            Slot = Gnss.SlotOf(Gnss.Gps, (int)fields[0]),
            Healthy = fields[2] == 0,
            Issue = (int)fields[3],
            Week = (int)fields[5],
            OrbitTimeS = fields[7],
            ClockTimeS = fields[24],
        };
        (set[RootOfAxis], set[ClockBiasS], set[ClockDrift], set[ClockDriftPerS]) =
            (Math.Sqrt(fields[8]), fields[26], fields[27], fields[28]);
        foreach ((int index, Element element) in OrbitFields.Index())
        {
            set[element] = fields[9 + index];
        }

        return set;
    }
}
