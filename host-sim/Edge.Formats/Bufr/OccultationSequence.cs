namespace Edge.Formats.Bufr;

/// <summary>What the writer and the reader both know of sequence 3-10-026.</summary>
internal static class OccultationSequence
{
    public const int Descriptor = 310026;

    /// <summary>ECMWF's own sequence, which has the same heading and bending, without errors, and nothing more.</summary>
    public const int EcmwfDescriptor = 310226;

    /// <summary>Vertical soundings from satellites.</summary>
    public const int Category = 3;

    /// <summary>The key of the number of frequencies at each level of bending.</summary>
    public const string Frequencies = "delayedDescriptorReplicationFactor";

    /// <summary>Code table 0-02-020 numbers these from <see cref="FirstSystemCode"/>.</summary>
    public const string Systems = "GRECJ";

    public const int FirstSystemCode = 401;

    /// <summary>The key of the errors that follow ECMWF's sequence.</summary>
    public const string AppendedErrors = "bendingAngle->firstOrderStatisticalValue";

    public static string[] ReceiverPosition { get; } =
    [
        "#1#DistanceFromEarthCentreInDirectionOf0DegreesLongitude", "#1#DistanceFromEarthCentreInDirection90DegreesEast",
        "#1#DistanceFromEarthCentreInDirectionOfNorthPole",
    ];

    /// <summary>The elements that are read, by ecCodes' names.</summary>
    public static string[] Keys { get; } =
    [
        "satelliteIdentifier", "satelliteInstruments", "#1#centre", "year", "month", "day", "hour", "minute",
        "second", "timeIncrement",
        "radioOccultationDataQualityFlags", "percentConfidence", .. ReceiverPosition, "satelliteClassification",
        "platformTransmitterIdNumber", "earthLocalRadiusOfCurvature", "geoidUndulation", "latitude", "longitude",
        "#1#bearingOrAzimuth",
        Frequencies, "meanFrequency", "impactParameter", "bendingAngle", "height", "atmosphericRefractivity", AppendedErrors,
    ];
}

/// <summary>Flag table 0-33-039, whose bit 1 is the most significant of 16.</summary>
[Flags]
internal enum OccultationBits
{
    None = 0,
    NonNominal = 1 << (16 - 1),
    Rising = 1 << (16 - 3),
    PhaseNonNominal = 1 << (16 - 4),
    BendingNonNominal = 1 << (16 - 5),
    RefractivityNonNominal = 1 << (16 - 6),
    MeteorologyNonNominal = 1 << (16 - 7),
    BackgroundNonNominal = 1 << (16 - 14),
    BackgroundInPlaceOfRetrieval = 1 << (16 - 15),
}
