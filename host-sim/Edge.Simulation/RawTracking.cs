namespace Edge.Simulation;

/// <summary>How a clock errs. Offset, rate and drift are drawn evenly within plus or minus these.</summary>
/// <param name="OffsetS">From GPS time.</param>
/// <param name="Rate">Fractional frequency.</param>
/// <param name="DriftPerS">Of the rate.</param>
/// <param name="WhiteNoise">The Allan deviation at 1 s of the white frequency noise.</param>
/// <param name="RandomWalk">The same for the random walk of frequency.</param>
internal sealed record Oscillator(double OffsetS, double Rate, double DriftPerS, double WhiteNoise, double RandomWalk)
{
    public static Oscillator Perfect { get; } = new(0, 0, 0, 0, 0);

    /// <summary>Moves the phase by 4 mm a sample at 50 Hz, so it needs a reference satellite.</summary>
    public static Oscillator Crystal { get; } = new(1e-3, 1e-6, 1e-10, 1e-10, 1e-10);

    public static Oscillator UltraStable { get; } = new(1e-3, 1e-8, 1e-14, 5e-13, 5e-14);

    /// <summary>What a transmitter's ephemeris tells of its clock.</summary>
    public static Oscillator Broadcast { get; } = new(5e-4, 2e-11, 1e-17, 0, 0);

    /// <summary>A transmitter that strays from its ephemeris by some centimetres a second within a minute.</summary>
    public static Oscillator Wandering { get; } = new(1e-8, 1e-11, 0, 5e-13, 5e-12);
}

/// <summary>A receiver that gives raw carrier phase, stamped by its own oscillator.</summary>
internal sealed record RawTracking
{
    public Oscillator Oscillator { get; init; } = Oscillator.Crystal;

    /// <summary>White noise in the 1 Hz solution for the receiver's clock.</summary>
    public double ClockSolutionNoiseM { get; init; } = 0.3;

    /// <summary>Whether a second satellite, high in the sky, is tracked at the same moments.</summary>
    public bool Reference { get; init; } = true;

    public double ReferenceFirstSnrVv { get; init; } = 800;

    public double ReferenceSecondSnrVv { get; init; } = 400;

    public IReadOnlyList<Slip> ReferenceSlips { get; init; } = [];

    /// <summary>What each transmitter's clock does that its ephemeris does not tell.</summary>
    public Oscillator TransmitterWander { get; init; } = Oscillator.Perfect;

    /// <summary>Whether a receiver on the ground tracks both satellites at 1 Hz.</summary>
    public bool GroundStation { get; init; }
}

/// <summary>
/// Below a height the receiver follows a model, not the signal, and leaves the first carrier's navigation bits in.
/// </summary>
/// <param name="ImpactHeightM">Where the loop is opened.</param>
/// <param name="ModelErrorHz">How far the model's Doppler is from that of the smooth atmosphere, from 4 km lower down.</param>
/// <param name="ModelRecorded">Whether the recording has the model.</param>
internal sealed record OpenLoopTracking(double ImpactHeightM = 12e3, double ModelErrorHz = 10, bool ModelRecorded = true);
