using Edge.Numerics;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Signal;

namespace Edge.Retrieval;

/// <summary>The memory that the steps of a retrieval share, under the name of what it holds at each step.</summary>
/// <remarks>
/// A name holds from the step beside it until the next name's step.
/// <code>
/// Memory                  Name                                  Written by
/// Smoother.Values         the smoother's data and result        each step from CleanAndSmooth to MeasureNoise
///                         OptimisedBendingRad                   Invert: the blend
///                         LogRefractiveIndex                    Invert: the Abel integral
///                         ErrorPatternRad, then its ln n        Assess, once for each pattern
/// One curve               DifferenceRays                        CleanAndSmooth, under scintillation
///                         SecondRays, then FirstRays            DeriveBending, and again if SelfCalibrate finds drift
///                         Refractivity                          Invert
///                         NodeWeights and NodeBackgroundRad     Assess
/// One series              FirstBending, then NeutralBending     DeriveBending; ApplyWaveOptics carries it down
/// Another series          SecondBending, then the difference    DeriveBending; under scintillation, CleanAndSmooth too
///                         NodeLongWaveDensityM3                 Assess
/// The first Doppler       DopplerSmoother.FirstMPerS            CleanAndSmooth
///                         NodeRoots                             Assess
/// Occultation.Second      StepM                                 tracking
///                         Occultation.DifferenceStepM           CleanAndSmooth, within the screened stretch
///                         Occultation.SecondDopplerMPerS        the end of CleanAndSmooth, likewise
/// ErrorBudget's sums      the three variances, then the sigmas  Assess; the sigmas from ErrorBudget.Fill
/// </code>
/// Some routines also work in place, within one step: calibration on a block's phase, the smoother's factors on its weights
/// and stiffness, a least-squares solution on its right side, the Fourier transform on the field, and wave optics'
/// relative amplitude on the raw one.
/// </remarks>
internal sealed class RetrievalWorkspace(Smoother smoother, DopplerSmoother doppler, int points)
{
    private readonly double[] _levels = smoother.Values;
    private readonly Curve _curve = new(points);
    private readonly GridSeries _bending = new(points);

    public GridSeries SecondBending { get; } = new(points);

    public GridSeries FirstBending => _bending;

    /// <summary>Corrected for the ionosphere.</summary>
    public GridSeries NeutralBending => _bending;

    /// <summary>Bending in radians against impact height.</summary>
    public Curve SecondRays => _curve;

    /// <inheritdoc cref="SecondRays"/>
    public Curve FirstRays => _curve;

    /// <summary>The carriers' difference at equal times, as bending, against the first's impact height.</summary>
    public Curve DifferenceRays => _curve;

    /// <summary>N-units against height.</summary>
    public Curve Refractivity => _curve;

    public double[] OptimisedBendingRad => _levels;

    public double[] LogRefractiveIndex => _levels;

    public double[] ErrorPatternRad => _levels;

    /// <summary>The measurement's weight in the optimisation, at each node of the error budget.</summary>
    public float[] NodeWeights => _curve.HeightsM;

    public float[] NodeBackgroundRad => _curve.Values;

    public float[] NodeLongWaveDensityM3 => SecondBending.Values;

    /// <summary>The square root of each index.</summary>
    public float[] NodeRoots { get; } = doppler.FirstMPerS;
}
