using Edge.Codes;
using Edge.Formats.Profiles;
using Edge.Formats.Text;
using Edge.Formats.Wmo;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;

namespace Edge.Formats.Bufr;

/// <summary>Reads an occultation from any centre: WMO's sequence 3-10-026, or ECMWF's 3-10-226, which has bending alone.</summary>
internal static class BufrReader
{
    private const int TableCategory = 11;
    private const int BendingAngle = 15037;

    // A receiver lower than this is in the air that bends its rays.
    private const double LowestOrbitM = 100e3;

    private static readonly CodesSetting[] Unpack =
        [CodesSetting.Integers("skipExtraKeyAttributes", 1), CodesSetting.Integers("unpack", 1)];

    // WMO only adds to its tables, so an older version reads what it knows of a newer message. These are the newest of
    // ecCodes 2.28, and the oldest that can stand for later ones.
    private static readonly int[] OlderMasterTables = [39, 14];

    /// <summary>Whether it is one of those that NCEP starts a file with: its tables, and a report with no levels.</summary>
    public static bool IsPreamble(WmoMessage message) => Sections(message) is var sections
        && (sections.Category == TableCategory || (IsInNcepsForm(sections) && sections.Data.Length < 128));

    /// <summary>Null for a message of another kind of observation.</summary>
    public static ObservedProfile? Read(WmoMessage message)
    {
        BufrSections sections = Sections(message);
        if (!sections.Descriptors.Any(each =>
            each is OccultationSequence.Descriptor or OccultationSequence.EcmwfDescriptor or BendingAngle))
        {
            return IsInNcepsForm(sections)
                ? throw new InputException("the occultation is in NCEP's own sequence, which is not read; WMO's 3-10-026 is")
                : null;
        }

        return sections.Subsets == 1
            ? Profile(sections, OccultationUnpacker.Unpack(sections) ?? UnpackByEcCodes(sections))
            : throw new InputException($"the BUFR message has {sections.Subsets} subsets, where a profile has one");
    }

    public static Dictionary<string, double[]> UnpackByEcCodes(BufrSections sections)
    {
        EcCodes.Require();
        int[] versions = [sections.MasterTables, .. OlderMasterTables.Where(version => version < sections.MasterTables)];
        for (int attempt = 0; ; attempt++)
        {
            try
            {
                return EcCodes.Decode(sections.WithMasterTables(versions[attempt]), Unpack, OccultationSequence.Keys);
            }
            catch (InputException) when (attempt + 1 < versions.Length)
            {
                // The next version is tried.
            }
            catch (InputException fault) when (sections.MasterTables > OlderMasterTables[0])
            {
                throw new InputException(
                    $"the BUFR message needs master tables {sections.MasterTables}: try a newer ecCodes", fault);
            }
        }
    }

    private static BufrSections Sections(WmoMessage message) =>
        message.Fault is string fault ? throw new InputException(fault) : new BufrSections(message.Bytes);

    // NCEP's library starts each report with its length, under a descriptor of its own.
    private static bool IsInNcepsForm(BufrSections sections) =>
        sections is { Category: OccultationSequence.Category, LocalSubCategory: 10, Descriptors: [63000, ..] };

    private static ObservedProfile Profile(BufrSections sections, Dictionary<string, double[]> values)
    {
        int? Whole(string key) => (int?)ObservedProfile.Known(values.First(key));
        double radiusM = values.First("earthLocalRadiusOfCurvature");
        double receiverM = Math.Sqrt(OccultationSequence.ReceiverPosition.Sum(axis => Math.Pow(values.First(axis), 2)));
        bool airborne = Math.Abs(receiverM - radiusM) < LowestOrbitM;
        CentreRecord provenance = new()
        {
            Centre = sections.Centre,
            SubCentre = sections.SubCentre,
            GeneratingCentre = Whole("#1#centre"),
            Satellite = Whole("satelliteIdentifier"),
            Instrument = Whole("satelliteInstruments"),
            QualityBits = Whole("radioOccultationDataQualityFlags"),
            ConfidencePercent = Whole("percentConfidence"),
        };
        return CentreVerdict.Applied(new ObservedProfile
        {
            Format = "BUFR",
            TimeUtc = Time(values),
            Place = GeoPoint.Of(values.First("latitude"), values.First("longitude")),
            AzimuthDeg = ObservedProfile.Known(values.First("#1#bearingOrAzimuth")),
            Rising = ((OccultationBits?)provenance.QualityBits)?.HasFlag(OccultationBits.Rising),
            RadiusOfCurvatureM = ObservedProfile.Known(radiusM),
            UndulationM = ObservedProfile.Known(values.First("geoidUndulation")),
            Transmitter = Transmitter(values),
            Receiver = ObservedProfile.ReceiverNumbered(provenance.Satellite),
            Provenance = provenance,
            IsAirborne = airborne,
            Levels = Levels(values),
            Bending = airborne ? [] : Bending(values, radiusM),
        });
    }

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

    // After the profile's own confidence comes that of each ray, and then that of each level.
    private static byte? Confidence(Dictionary<string, double[]> values, int row) =>
        values["percentConfidence"] is var all && row + 1 < all.Length && all[row + 1] <= 100 ? (byte)all[row + 1] : null;

    // Each value is followed by its error.
    private static RefractivityLevel[] Levels(Dictionary<string, double[]> values)
    {
        (double[] heightsM, double[] refractivity) = (values["height"], values["atmosphericRefractivity"]);
        int rays = values[OccultationSequence.Frequencies].Length;
        return refractivity.Length != 2 * heightsM.Length ? throw BufrSections.Damaged() :
        [
            .. heightsM.Select((heightM, i) => new RefractivityLevel(heightM, refractivity[2 * i], double.NaN)
            {
                RefractivitySigma = refractivity[2 * i + 1],
                ConfidencePercent = Confidence(values, rays + i),
            }),
        ];
    }

    // In WMO's sequence each angle is followed by its error. In ECMWF's the errors, if there are any, come after the sequence.
    private static List<BendingLevel> Bending(Dictionary<string, double[]> values, double radiusM)
    {
        (double[] counts, double[] frequenciesHz) = (values[OccultationSequence.Frequencies], values["meanFrequency"]);
        (double[] impactsM, double[] anglesRad) = (values["impactParameter"], values["bendingAngle"]);
        (double[] latitudesDeg, double[] longitudesDeg) = (values["latitude"], values["longitude"]);
        int stride = anglesRad.Length == impactsM.Length ? 1 : 2;
        if (counts.Sum() != frequenciesHz.Length || impactsM.Length != frequenciesHz.Length
            || anglesRad.Length != stride * impactsM.Length
            || latitudesDeg.Length != counts.Length + 1 || longitudesDeg.Length != latitudesDeg.Length)
        {
            throw BufrSections.Damaged();
        }

        double[] appendedRad = values[OccultationSequence.AppendedErrors];
        List<BendingLevel> rays = [];
        for (int level = 0, first = 0; level < counts.Length; first += (int)counts[level++])
        {
            if (Array.IndexOf(frequenciesHz, 0, first, (int)counts[level]) is var i and >= 0)
            {
                double sigmaRad = stride == 2 ? anglesRad[2 * i + 1]
                    : appendedRad.Length == impactsM.Length ? appendedRad[i] : double.NaN;
                rays.Add(new BendingLevel(
                    impactsM[i], impactsM[i] - radiusM, anglesRad[stride * i], sigmaRad,
                    latitudesDeg[level + 1], longitudesDeg[level + 1])
                {
                    ConfidencePercent = stride == 2 ? Confidence(values, level) : null,
                });
            }
        }

        return rays;
    }
}
