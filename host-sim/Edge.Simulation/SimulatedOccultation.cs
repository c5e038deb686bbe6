using Edge.Formats.Recordings;
using Edge.Physics.Profiles;
using Edge.Simulation.Geometry;
using Edge.Simulation.Media;
using Edge.Simulation.Propagation;
using Edge.Simulation.Tracking;

namespace Edge.Simulation;

/// <summary>A simulated recording, with the truth that a retrieval should find in it.</summary>
internal sealed record SimulatedOccultation
{
    public required Scenario Scenario { get; init; }

    public required Recording Recording { get; init; }

    /// <summary>From sea level to 80 km, every 50 m; every 25 m with waves, layers or a sharp tropopause.</summary>
    /// <remarks>Where the air varies along the ray, its mean over 200 km.</remarks>
    public required ObservedProfile Truth { get; init; }

    /// <summary>True temperature, pressure and vapour pressure.</summary>
    public required SimulatedAir Atmosphere { get; init; }

    /// <summary>Bending without the ionosphere. Real rays start at <see cref="SurfaceImpactM"/>.</summary>
    /// <remarks>With phase screens, this and the next two are of air without the layers and structure of the lowest 10 km.</remarks>
    public required BendingCurve NeutralBending { get; init; }

    /// <summary>The impact parameter of the ray that touches the sea.</summary>
    public required double SurfaceImpactM { get; init; }

    /// <summary>The highest impact parameter whose ray arrives together with another; null if there is always one ray.</summary>
    public required double? MultipathTopImpactM { get; init; }

    public required GrazingPoint Place { get; init; }

    /// <summary>When the straight line grazes WGS 84, on the scale of the recording's times.</summary>
    public required double GrazingTimeS { get; init; }

    /// <summary>The signal before noise and faults.</summary>
    public required CleanSignal Clean { get; init; }

    /// <summary>The recording that this noise seed would have given, without tracing the rays again.</summary>
    public Recording WithOtherNoise(int noiseSeed) => new Tracker(Scenario with { NoiseSeed = noiseSeed }, Clean).Record();
}
