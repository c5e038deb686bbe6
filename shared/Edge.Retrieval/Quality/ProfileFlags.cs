using System;

namespace Edge.Retrieval.Quality;

/// <summary>
/// What happened to a profile. The bits are those on the link: 0–7 and 31 only inform, 8–21 degrade and 22–30 reject,
/// so a decoder knows the quality even from flags that are newer than it is.
/// </summary>
[Flags]
internal enum ProfileFlags
{
    None = 0,

    SlipsRepaired = 1 << 0,
    GapsBridged = 1 << 1,
    DriftRemoved = 1 << 2,
    EndedByMultipath = 1 << 3,
    LikelyDucting = 1 << 4,
    NoWaveOptics = 1 << 5,
    BroadcastOrbits = 1 << 6,
    Scintillation = 1 << 7,

    LongGap = 1 << 8,
    SecondCarrierLostHigh = 1 << 9,
    NoisyBending = 1 << 10,
    LargeDrift = 1 << 11,
    StartsLow = 1 << 12,
    EndsHigh = 1 << 13,
    FarFromClimatology = 1 << 14,
    UnlikelyTemperature = 1 << 15,
    LargeUncertainty = 1 << 16,
    OrbitNotFreeFall = 1 << 17,
    CoarselyCoded = 1 << 18,
    PayloadFault = 1 << 19,

    UnsupportedSignal = 1 << 22,
    ImpossibleOrbit = 1 << 23,
    TooLittleCoverage = 1 << 24,
    NoSecondCarrier = 1 << 25,
    Unphysical = 1 << 26,

    /// <summary>Set only on the ground.</summary>
    Refined = 1 << 31,

    Degrading = (1 << 22) - (1 << 8),
    Rejecting = 0x1FF << 22,
}
