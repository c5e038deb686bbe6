using Edge.Formats.Recordings.Raw;
using Edge.Physics;
using Edge.Physics.Orbits;
using Edge.Physics.Profiles;

namespace Edge.Formats.Recordings;

/// <summary>One occultation as a receiver tracked it, whatever layout it was stored in.</summary>
internal sealed record Recording
{
    /// <summary>The warning for a file that its centre rejected.</summary>
    public const string MarkedBad = "The processing centre marked this file as bad.";

    /// <summary>GPS seconds since 1980-01-06 at which <see cref="TimesS"/> is zero.</summary>
    public required double StartGpsS { get; init; }

    /// <summary>Strictly rising. Samples may be absent, and the spacing may jitter.</summary>
    public required double[] TimesS { get; init; }

    /// <summary>The higher frequency, which is tracked deepest.</summary>
    public required CarrierTrack First { get; init; }

    public required CarrierTrack Second { get; init; }

    /// <summary>At least four states, strictly rising in time, at any rate.</summary>
    public required OrbitPoint[] Orbit { get; init; }

    /// <summary>Null unless the receiver gave raw carrier phase, which the payload then calibrates.</summary>
    public RawPhase? Raw { get; init; }

    /// <summary>Whether only the CSV layout can hold all of it.</summary>
    public bool NeedsCsv => Raw is not null;

    public SatelliteId Transmitter { get; init; }

    /// <summary>The layout in words, such as "CDAAC atmPhs".</summary>
    public string Layout { get; init; } = "";

    /// <summary>A profile stored in the same file. It is for the report; the retrieval never sees it.</summary>
    public ObservedProfile? Reference { get; init; }

    /// <summary>What the reader noticed and the user should know, a sentence each.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <param name="FrequencyHz">The carrier's frequency.</param>
/// <param name="ExcessPhaseM">One value a sample, with an arbitrary offset; NaN where missing.</param>
/// <param name="SnrVv">Amplitude signal-to-noise ratio in 1 Hz, V/V; NaN where missing.</param>
internal sealed record CarrierTrack(double FrequencyHz, double[] ExcessPhaseM, double[] SnrVv)
{
    /// <summary>
    /// The phase that an open-loop receiver predicted, one value a sample, NaN where missing; null if not given.
    /// </summary>
    public double[]? PhaseModelM { get; init; }

    /// <summary>True when navigation bits may still be in the phase, as flips of half a cycle.</summary>
    public bool MayHoldNavigationBits { get; init; }

    /// <summary>The same track with a length added to each sample's phase and model.</summary>
    public CarrierTrack Plus(double[] addedM)
    {
        double[] Sum(double[] phaseM) => [.. phaseM.Zip(addedM, (ownM, otherM) => ownM + otherM)];
        return this with { ExcessPhaseM = Sum(ExcessPhaseM), PhaseModelM = PhaseModelM is null ? null : Sum(PhaseModelM) };
    }
}
