using System.Buffers.Binary;
using Edge.Codes;
using Edge.Formats.Text;
using Edge.Formats.Wmo;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;

namespace Edge.Formats.Bufr;

/// <summary>Reads a message of sequence 3-10-026 from any centre.</summary>
internal static class BufrReader
{
    private const string Frequencies = "delayedDescriptorReplicationFactor";

    private static readonly CodesSetting[] Unpack =
        [CodesSetting.Integers("skipExtraKeyAttributes", 1), CodesSetting.Integers("unpack", 1)];

    private static readonly string[] Keys =
    [
        "year", "month", "day", "hour", "minute", "second", "timeIncrement", "satelliteIdentifier", "satelliteClassification",
        "platformTransmitterIdNumber", "radioOccultationDataQualityFlags", "earthLocalRadiusOfCurvature", "geoidUndulation",
        "latitude", "longitude", "#1#bearingOrAzimuth", Frequencies, "meanFrequency", "impactParameter", "bendingAngle", "height",
        "atmosphericRefractivity",
    ];

    private static readonly (OccultationBits Bit, string Name)[] Complaints =
    [
        (OccultationBits.NonNominal, "non_nominal"),
        (OccultationBits.PhaseNonNominal, "phase_non_nominal"),
        (OccultationBits.BendingNonNominal, "bending_non_nominal"),
        (OccultationBits.RefractivityNonNominal, "refractivity_non_nominal"),
    ];

    /// <summary>Null for a message of another kind of observation.</summary>
    public static ObservedProfile? Read(WmoMessage message)
    {
        if (!IsOccultation(message.Fault is string fault ? throw new InputException(fault) : message.Bytes))
        {
            return null;
        }

        Dictionary<string, double[]> values = EcCodes.Decode(message.Bytes, Unpack, Keys);
        double radiusM = values.First("earthLocalRadiusOfCurvature");
        var bits = (OccultationBits?)(int?)ObservedProfile.Known(values.First("radioOccultationDataQualityFlags"));
        string[] flags = [.. Complaints.Where(complaint => bits?.HasFlag(complaint.Bit) == true).Select(complaint => complaint.Name)];
        return new ObservedProfile
        {
            Format = "BUFR",
            TimeUtc = Time(values),
            Place = GeoPoint.Of(values.First("latitude"), values.First("longitude")),
            AzimuthDeg = ObservedProfile.Known(values.First("#1#bearingOrAzimuth")),
            Rising = bits?.HasFlag(OccultationBits.Rising),
            RadiusOfCurvatureM = ObservedProfile.Known(radiusM),
            UndulationM = ObservedProfile.Known(values.First("geoidUndulation")),
            Transmitter = Transmitter(values),
            Receiver = ObservedProfile.ReceiverNumbered(values.First("satelliteIdentifier")),
            Quality = bits is null ? null : flags.Length > 0 ? SoundingQuality.Degraded : SoundingQuality.Good,
            Flags = flags,
            Levels = Levels(values["height"], values["atmosphericRefractivity"]),
            Bending = Bending(values, radiusM),
        };
    }

    /// <summary>Walks the sections, whose lengths must add up, and looks for our sequence among the descriptors.</summary>
    private static bool IsOccultation(ReadOnlySpan<byte> message)
    {
        const int IndicatorBytes = 8, EndBytes = 4;
        int edition = message[IndicatorBytes - 1];
        ReadOnlySpan<byte> rest = message[IndicatorBytes..^EndBytes];
        ReadOnlySpan<byte> identification = TakeSection(ref rest, leastBytes: 17);
        if (identification[edition < 4 ? 7 : 9] >= 0x80)
        {
            TakeSection(ref rest, leastBytes: 4);
        }

        ReadOnlySpan<byte> description = TakeSection(ref rest, leastBytes: 9);
        TakeSection(ref rest, leastBytes: 4);
        if (!rest.IsEmpty)
        {
            throw Damaged();
        }

        bool found = false;
        for (ReadOnlySpan<byte> descriptors = description[7..]; descriptors.Length >= 2; descriptors = descriptors[2..])
        {
            found |= descriptors.StartsWith(OccultationSequence.DescriptorBytes);
        }

        int subsets = BinaryPrimitives.ReadUInt16BigEndian(description[4..]);
        return !found || subsets == 1
            ? found
            : throw new InputException($"the BUFR message has {subsets} subsets, where a profile has one");
    }

    private static ReadOnlySpan<byte> TakeSection(ref ReadOnlySpan<byte> rest, int leastBytes)
    {
        int length = rest.Length < leastBytes ? 0 : (int)(BinaryPrimitives.ReadUInt32BigEndian(rest) >> 8);
        ReadOnlySpan<byte> section = length >= leastBytes && length <= rest.Length ? rest[..length] : throw Damaged();
        rest = rest[length..];
        return section;
    }

    private static InputException Damaged() => new("the BUFR message is damaged: its parts do not add up");

    // The date is that of the start, and the increment leads to the moment of the profile's position.
    private static DateTime? Time(Dictionary<string, double[]> values)
    {
        double Seconds(string key) => ObservedProfile.Known(values.First(key)) ?? 0;
        return IsoTime
            .FromParts(
                values.First("year"), values.First("month"), values.First("day"), values.First("hour"), values.First("minute"), 0)
            ?.AddMilliseconds(Math.Round(1e3 * (Seconds("second") + Seconds("timeIncrement"))));
    }

    private static SatelliteId? Transmitter(Dictionary<string, double[]> values)
    {
        double system = values.First("satelliteClassification") - OccultationSequence.FirstSystemCode;
        double number = values.First("platformTransmitterIdNumber");
        return system >= 0 && system < OccultationSequence.Systems.Length
            ? new SatelliteId(OccultationSequence.Systems[(int)system], number <= byte.MaxValue ? (int)number : 0)
            : null;
    }

    // Each value is followed by its error.
    private static RefractivityLevel[] Levels(double[] heightsM, double[] refractivity) =>
        refractivity.Length != 2 * heightsM.Length ? throw Damaged() :
        [
            .. heightsM.Select((heightM, i) => new RefractivityLevel(
                heightM, refractivity[2 * i], refractivity[2 * i + 1], double.NaN, double.NaN, double.NaN, double.NaN, double.NaN)),
        ];

    private static List<BendingLevel> Bending(Dictionary<string, double[]> values, double radiusM)
    {
        (double[] counts, double[] frequenciesHz) = (values[Frequencies], values["meanFrequency"]);
        (double[] impactsM, double[] anglesRad) = (values["impactParameter"], values["bendingAngle"]);
        (double[] latitudesDeg, double[] longitudesDeg) = (values["latitude"], values["longitude"]);
        if (counts.Sum() != frequenciesHz.Length || impactsM.Length != frequenciesHz.Length || anglesRad.Length != 2 * impactsM.Length
            || latitudesDeg.Length != counts.Length + 1 || longitudesDeg.Length != latitudesDeg.Length)
        {
            throw Damaged();
        }

        List<BendingLevel> rays = [];
        for (int level = 0, first = 0; level < counts.Length; first += (int)counts[level++])
        {
            if (Array.IndexOf(frequenciesHz, 0, first, (int)counts[level]) is var i and >= 0)
            {
                rays.Add(new BendingLevel(
                    impactsM[i], impactsM[i] - radiusM, anglesRad[2 * i],
                    anglesRad[2 * i + 1], latitudesDeg[level + 1], longitudesDeg[level + 1]));
            }
        }

        return rays;
    }
}
