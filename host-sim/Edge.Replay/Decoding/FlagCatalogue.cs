using Edge.Physics.Profiles;
using Edge.Retrieval.Quality;

namespace Edge.Replay.Decoding;

/// <summary>The names and plain meanings of a profile's flags. Names are in users' files, so they never change.</summary>
internal static class FlagCatalogue
{
    private static readonly Dictionary<ProfileFlags, (string Name, string Meaning)> Known = new()
    {
        [ProfileFlags.SlipsRepaired] = ("slips_repaired", "Cycle slips were found and taken out."),
        [ProfileFlags.GapsBridged] = ("gaps_bridged", "Missing or unusable samples were bridged."),
        [ProfileFlags.DriftRemoved] =
            ("drift_removed", "A Doppler offset, from orbit or clock, was estimated from the bending above 70 km and removed."),
        [ProfileFlags.EndedByMultipath] = ("ended_by_multipath", "The profile ends where more than one ray reached the receiver."),
        [ProfileFlags.LikelyDucting] =
            ("likely_ducting", "A layer is steep enough to trap rays; refractivity under it may be some percent too low."),
        [ProfileFlags.NoWaveOptics] = ("no_wave_optics",
            "The signal lacked the amplitude, rate or depth for wave optics, so all of it is by geometric optics."),
        [ProfileFlags.BroadcastOrbits] = ("broadcast_orbits",
            "The orbits and clocks were those of the navigation message. The uncertainty allows for their errors."),
        [ProfileFlags.Scintillation] =
            ("scintillation", "Irregularities in the ionosphere made the signal flicker. The uncertainty allows for them."),
        [ProfileFlags.Refined] = ("refined", "It was corrected on the ground with precise orbits and clocks."),
        [ProfileFlags.LongGap] = ("long_gap", "A gap that may hide a layer was bridged."),
        [ProfileFlags.SecondCarrierLostHigh] =
            ("l2_lost_high", "The second carrier was lost above 40 km, so the ionospheric correction is mostly a model's."),
        [ProfileFlags.NoisyBending] = ("noisy_bending", "Bending at 60–80 km scatters by more than 10 µrad."),
        [ProfileFlags.LargeDrift] =
            ("large_drift", "The Doppler offset was over 15 mm/s, or was not steady: the orbit or a clock is at fault."),
        [ProfileFlags.StartsLow] =
            ("starts_low", "The signal does not reach 88 km, so drift of orbit or clock could not be checked."),
        [ProfileFlags.EndsHigh] = ("ends_high", "The profile ends above 12 km."),
        [ProfileFlags.FarFromClimatology] = ("far_from_climatology",
            "Bending is further from the climatology than weather takes it; check the time and the orbits."),
        [ProfileFlags.UnlikelyTemperature] =
            ("unlikely_temperature", "Temperature at 8–35 km is out of range, or falls faster with height than air allows."),
        [ProfileFlags.LargeUncertainty] =
            ("large_uncertainty", "The uncertainty of refractivity at 8–35 km is over 1 %; with broadcast orbits, 2 %."),
        [ProfileFlags.OrbitNotFreeFall] = ("orbit_not_free_fall",
            "A satellite does not move as gravity would have it; the orbit's frame, and so the longitude, may be wrong."),
        [ProfileFlags.CoarselyCoded] =
            ("coarsely_coded", "The profile was too rough for one packet, and was coded in coarser steps."),
        [ProfileFlags.PayloadFault] = ("payload_fault", "The payload had failed its built-in test, or a table in it was damaged."),
        [ProfileFlags.UnsupportedSignal] = ("unsupported_signal",
            "The sample rate is not 10 to 200 Hz, or the carriers are not two separate ones of 1 to 3 GHz."),
        [ProfileFlags.ImpossibleOrbit] = ("impossible_orbit", "The orbit states are absent, or are not those of two satellites."),
        [ProfileFlags.TooLittleCoverage] = ("too_little_coverage", "There is no unbroken, usable signal from 45 km down to 25 km."),
        [ProfileFlags.NoSecondCarrier] = ("no_l2", "There is too little of the second carrier to correct for the ionosphere."),
        [ProfileFlags.Unphysical] = ("unphysical", "The result cannot be an atmosphere."),
    };

    public static SoundingQuality QualityOf(ProfileFlags flags) =>
        (flags & ProfileFlags.Rejecting) != 0 ? SoundingQuality.Rejected
        : (flags & ProfileFlags.Degrading) != 0 ? SoundingQuality.Degraded
        : SoundingQuality.Good;

    /// <summary>The gravest first.</summary>
    public static IReadOnlyList<SoundingFlag> Describe(ProfileFlags flags) =>
    [
        .. Enumerable.Range(0, 32).Where(bit => ((int)flags >> bit & 1) != 0).Select(Describe).OrderByDescending(flag => flag.Effect),
    ];

    private static SoundingFlag Describe(int bit)
    {
        var flag = (ProfileFlags)(1 << bit);
        (string name, string meaning) = Known.GetValueOrDefault(flag, ($"bit_{bit}", "A flag from newer firmware."));
        return new SoundingFlag(name, meaning, QualityOf(flag));
    }
}
