using Edge.Retrieval;

namespace Edge.Link.Control;

/// <summary>What the ground can set. The numbers are those on the link and in the store, so new ones go last.</summary>
internal enum Parameter
{
    /// <summary>A <see cref="RetrievalMode"/> for every occultation, or −1 for the one that the receiver asks for.</summary>
    Mode = 0,

    /// <summary>How long an occultation may be silent before it is retrieved from what it has.</summary>
    TimeoutS = 1,

    /// <summary>Zero sends housekeeping only on command.</summary>
    HousekeepingPeriodS = 2,

    /// <summary>With a full store: 0 keeps what is in it, and 1 drops its oldest profile for the new one.</summary>
    DropOldest = 3,

    SelfCalibration = 4,

    /// <summary>The impact height below which the second carrier is never used.</summary>
    LowestSecondCarrierM = 5,

    /// <summary>The antenna from the centre of mass: up, along the track, and along the orbit's normal.</summary>
    AntennaUpMm = 6,
    AntennaAlongMm = 7,
    AntennaAcrossMm = 8,

    /// <summary>The mission's own number for the satellite, in the profiles of occultations that the payload finds.</summary>
    ReceiverId = 9,

    /// <summary>A <see cref="Control.Product"/>.</summary>
    Product = 10,
}

/// <summary>Which packets an occultation gives.</summary>
internal enum Product
{
    Full = 0,
    Compact = 1,
    Both = 2,
}

/// <summary>The range and the default of each <see cref="Parameter"/>, for the board and the ground alike.</summary>
internal static class ParameterLimits
{
    public const int Count = 11;
    public const int ReceiversMode = -1;

    private const int FurthestAntennaMm = 20000;

    public static int Default(Parameter parameter) => parameter switch
    {
        Parameter.Mode => ReceiversMode,
        Parameter.TimeoutS => 30,
        Parameter.HousekeepingPeriodS => 60,
        Parameter.SelfCalibration => 1,
        Parameter.LowestSecondCarrierM => RetrievalOptions.DefaultLowestSecondCarrierM,
        _ => 0,
    };

    public static int Least(Parameter parameter) => parameter switch
    {
        Parameter.Mode => ReceiversMode,
        Parameter.TimeoutS => 5,
        Parameter.AntennaUpMm or Parameter.AntennaAlongMm or Parameter.AntennaAcrossMm => -FurthestAntennaMm,
        Parameter.LowestSecondCarrierM => RetrievalOptions.DefaultLowestSecondCarrierM,
        _ => 0,
    };

    public static int Most(Parameter parameter) => parameter switch
    {
        Parameter.Mode => (int)RetrievalMode.Wave,
        Parameter.TimeoutS => 600,
        Parameter.HousekeepingPeriodS => 3600,
        Parameter.LowestSecondCarrierM => 40000,
        Parameter.AntennaUpMm or Parameter.AntennaAlongMm or Parameter.AntennaAcrossMm => FurthestAntennaMm,
        Parameter.ReceiverId => 0xFFFF,
        Parameter.Product => (int)Product.Both,
        _ => 1,
    };

    public static bool Allows(Parameter parameter, int value) => value >= Least(parameter) && value <= Most(parameter);
}
