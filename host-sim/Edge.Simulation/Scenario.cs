using Edge.Simulation.Screens;

namespace Edge.Simulation;

internal enum PropagationKind
{
    /// <summary>Geometric optics, which refuses a medium in which rays cross.</summary>
    Rays,

    /// <summary>Multipath and diffraction, tracked in open loop.</summary>
    Waves,

    /// <summary>As <see cref="Waves"/>, with the first carrier sent through the lowest air by phase screens.</summary>
    Screens,
}

/// <summary>Everything that decides a simulated occultation. What is left null is drawn from <see cref="Seed"/>.</summary>
internal sealed record Scenario
{
    /// <summary>Decides the weather, the ionosphere, the shape of the orbits and the noise.</summary>
    public int Seed { get; init; }

    /// <summary>Changes the thermal noise and nothing else.</summary>
    public int NoiseSeed { get; init; }

    /// <summary>The time of the first sample, which also sets the season.</summary>
    public DateTime? StartUtc { get; init; }

    /// <summary>Geodetic, where the straight line between the satellites grazes WGS 84.</summary>
    public double? LatitudeDeg { get; init; }

    public double? LongitudeDeg { get; init; }

    /// <summary>From transmitter to receiver, clockwise from north. At a pole, north is that of the given meridian.</summary>
    public double? AzimuthDeg { get; init; }

    public bool Rising { get; init; }

    public double SampleRateHz { get; init; } = 50;

    public SignalPair Signals { get; init; } = SignalPair.GpsL1L2;

    public int? TransmitterNumber { get; init; }

    /// <summary>Above the sphere of curvature, at the moment of grazing.</summary>
    public double ReceiverAltitudeM { get; init; } = 720e3;

    /// <summary>The angle between the receiver's motion and the occultation plane. Large angles make slow events.</summary>
    public double ObliquityDeg { get; init; } = 20;

    /// <summary>The same angle for the transmitter: 0 speeds the event up, 180 slows it down.</summary>
    public double? TransmitterObliquityDeg { get; init; }

    /// <summary>The height of the straight line at the upper end of the recording.</summary>
    public double TopHeightM { get; init; } = 125e3;

    /// <summary>The same at the lower end. The surface hides the signal from about −60 to −100 km.</summary>
    public double BottomHeightM { get; init; } = -170e3;

    /// <summary>Amplitude signal-to-noise ratio above the atmosphere, in 1 Hz.</summary>
    public double FirstSnrVv { get; init; } = 750;

    public double SecondSnrVv { get; init; } = 300;

    public bool ThermalNoise { get; init; } = true;

    /// <summary>Peak electron density in units of 10¹² m⁻³. Zero takes the layers away.</summary>
    public double IonosphereStrength { get; init; } = 1;

    /// <summary>RMS bending of the first carrier by small-scale irregularities; 1e-6 is lively.</summary>
    public double IonosphereRippleRad { get; init; }

    /// <summary>The longest vertical wavelength of those irregularities; the shortest is a tenth of it.</summary>
    public double IonosphereRippleLongestM { get; init; } = 30e3;

    public Scintillation? Scintillation { get; init; }

    public SporadicE? SporadicE { get; init; }

    /// <summary>Relative humidity at sea level, 0 to 1.</summary>
    public double Humidity { get; init; } = 0.6;

    /// <summary>RMS temperature of the gravity waves at 30 km.</summary>
    public double GravityWaveK { get; init; } = 1;

    public PropagationKind Propagation { get; init; }

    /// <summary>Scales the seeded moist layers of the lowest 8 km, which never duct. 0 is none, 0.3 mild, 2 harsh.</summary>
    public double LayerStrength { get; init; }

    /// <summary>In addition to the seeded layers.</summary>
    public IReadOnlyList<MoistLayer> Layers { get; init; } = [];

    public SharpTropopause? Tropopause { get; init; }

    public IReadOnlyList<WarmLayer> WarmLayers { get; init; } = [];

    public BoundaryLayerTop? BoundaryLayerTop { get; init; }

    public Turbulence? Turbulence { get; init; }

    public Front? Front { get; init; }

    public ScreenGrid ScreenGrid { get; init; } = new();

    /// <summary>Null tracks the second carrier down to the surface.</summary>
    public CarrierLoss? SecondLoss { get; init; }

    public IReadOnlyList<Slip> Slips { get; init; } = [];

    public IReadOnlyList<Gap> Gaps { get; init; } = [];

    /// <summary>A Doppler error common to both phases, as an orbit or clock error gives.</summary>
    public double DriftMPerS { get; init; }

    /// <summary>The transmitter's white frequency noise, as Allan deviation at 1 s. Its clock is corrected every 30 s.</summary>
    public double ClockWander { get; init; }

    public LoopDrift? LoopDrift { get; init; }

    public Interference? Interference { get; init; }

    /// <summary>Null gives excess phase.</summary>
    public RawTracking? Raw { get; init; }

    /// <summary>Null leaves no navigation bits in the phase.</summary>
    public OpenLoopTracking? OpenLoop { get; init; }

    public double? FirstPhaseOffsetM { get; init; }

    public double? SecondPhaseOffsetM { get; init; }
}
