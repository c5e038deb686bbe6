using Edge.Numerics;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Inversion;

namespace Edge.Retrieval.Quality;

/// <summary>
/// The standard deviations of a profile: the measured noise, and allowances for smoothing, the ionosphere's remainder,
/// the background, horizontal structure, orbits and clocks.
/// </summary>
/// <remarks>The allowances are empirical, and no paper gives them. The tests hold the sigmas to simulated errors.</remarks>
internal sealed class Uncertainty(
    NoiseProfile noise,
    IonosphereCorrection ionosphere,
    SelfCalibration calibration,
    StatisticalOptimiser optimiser,
    AbelTransform abel,
    DryAir air,
    RetrievalWorkspace workspace)
{
    /// <summary>Structure that smoothing hides, as a share of bending per metre of wavelength, and per metre of gap.</summary>
    private const double HiddenSharePerM = 3e-7;
    private const double GapSharePerM = 2.5e-6;

    /// <summary>A gap also hides such structure as the signal shows around it, once more for every so many metres.</summary>
    private const double StructuredGapM = 200;

    /// <summary>This much of that is left as a step of phase, where the change across the gap is not known.</summary>
    private const double BreakShare = 0.3;

    /// <summary>
    /// Even in calm air that step grows as the square of the gap, to some 30 mm over the nodes around one of a second.
    /// </summary>
    private const double BreakRadPerM2 = 4e-13;

    /// <summary>Of refractivity: the coding's steps, and half a metre in where a level lies.</summary>
    private const double LeastShare = 8e-5;

    /// <summary>At about 70 km, the middle of the band in which the optimiser measures scatter.</summary>
    private const int QuietNode = 70;

    /// <summary>Scatter counts as unexplained beyond this many times the variance that the receiver's noise gives.</summary>
    private const double ExplainedInVariances = 2;

    /// <summary>A gap hides the waves of which it is a half.</summary>
    private const double WavelengthInGaps = 2;

    /// <summary>The offset that the ionosphere leaves: a floor, and a share of the second-order term.</summary>
    private const double LeastOffsetRad = 2e-8;
    private const double SecondOrderShare = 0.4;

    /// <summary>An offset that self-calibration put down to nature may be the ionosphere's or the climatology's.</summary>
    private const double NaturalOffsetShare = 0.5;

    /// <summary>
    /// The scatter at 60–80 km that noise does not explain is taken for a clock's random walk, whose bending is white.
    /// Refractivity then errs as if it were all at this wavelength.
    /// </summary>
    private const double WanderWavelengthM = 15e3;

    /// <summary>The usual wavelength of the waves that the background and the ionosphere's model lack.</summary>
    private const double RippleWavelengthM = 10e3;

    /// <summary>
    /// The ionosphere's longer waves go on under the floor. They count as a half wave of this depth, which begins in the fade,
    /// and as a slope that reaches as much over that depth.
    /// </summary>
    private const double MisfitDepthM = 10e3;
    private const double MisfitLeadM = 2e3;
    private const double ErrorInMisfits = 2.2;

    /// <summary>The extended correction is off by this share of the difference for every metre under the floor.</summary>
    private const double ExtensionSharePerM = 1e-6;

    /// <summary>That error begins this far over the floor, and the difference counts as larger by so many times the scatter.</summary>
    private const double ExtensionLeadM = 5e3;
    private const double DifferenceInScatters = 10;

    /// <summary>The part of the background's error that is alike at all heights, as a share of the background.</summary>
    private const double BackgroundShare = 0.05;

    /// <summary>The waves that the background lacks.</summary>
    private const double BackgroundWaveShare = 0.05;

    private readonly ErrorBudget _budget = new(abel, air);
    private readonly NoisePropagation _propagation = new(workspace);
    private readonly float[] _weights = workspace.NodeWeights;
    private readonly float[] _backgroundRad = workspace.NodeBackgroundRad;

    /// <param name="profile">Its values are read, its sigmas filled, and a likely duct flagged.</param>
    /// <param name="patternRad">Room for an error of bending at every node.</param>
    /// <param name="withAllowances">If not, only the receiver's noise is stated.</param>
    /// <param name="withOrbits">If not, <see cref="OrbitClockError"/> is left out.</param>
    public void Estimate(Profile profile, double[] patternRad, bool withAllowances, bool withOrbits = true)
    {
        _budget.Begin(profile);
        Describe();
        _propagation.AddTo(noise, ionosphere, _weights, _budget);
        AddFloorNoise(patternRad);
        if (withAllowances)
        {
            AllowForFineStructure(profile);
            AllowForBreaks(profile, patternRad);
            AllowForOffset(patternRad);
            AllowForExtension(patternRad);
            AllowForBackground(patternRad);
            HorizontalStructure.AddTo(_budget, profile, noise.Flicker);
        }

        if (withAllowances && withOrbits)
        {
            OrbitClockError.AddTo(_budget, profile, patternRad);
        }

        _budget.Fill(profile);
        if (withAllowances)
        {
            CrossingRays.AllowFor(profile);
        }

        profile.Flags |= Ducting.Check(profile, noise.DuctImpactM);
    }

    /// <summary>Notes the background and the weights at the nodes.</summary>
    private void Describe()
    {
        for (int node = _budget.Start; node < NoiseProfile.Nodes; node++)
        {
            double heightM = noise.Grid.HeightM(node);
            _backgroundRad[node] = (float)optimiser.BackgroundAt(Scalar.Max(heightM, BendingClimatology.BottomM));
            _weights[node] = (float)optimiser.WeightAt(heightM, _backgroundRad[node]);
        }
    }

    /// <summary>The one part of the noise that is alike over many kilometres: what the second carrier's floor leaves.</summary>
    private void AddFloorNoise(double[] patternRad)
    {
        int floor = Scalar.Clamp(noise.Grid.LevelOver(ionosphere.FloorM) + 1, _budget.Start, NoiseProfile.MeasuredNodes - 1);
        double densityM3 = (double)noise.FirstDensity[floor] + noise.SecondDensity[floor];
        for (int node = _budget.Start; node < NoiseProfile.Nodes; node++)
        {
            patternRad[node] = _weights[node] * ionosphere.FloorNoiseRad(noise.Grid.HeightM(node), noise.Grid.StepM, densityM3);
        }

        _budget.AddPattern(patternRad);
    }

    private void AllowForFineStructure(Profile profile)
    {
        double quietVariance = NoisePropagation.BendingVariance(noise, ionosphere, QuietNode, out _);
        double scatterVariance = Scalar.Max(
            0, Scalar.Square(optimiser.NoiseRad) - ExplainedInVariances * quietVariance - Scalar.Square(calibration.LeftRad));
        for (int node = _budget.Start; node < ErrorBudget.Nodes; node++)
        {
            double bendingRad = Scalar.Max(profile.BendingNear(noise.Grid.HeightM(node)), _backgroundRad[node]);
            double wavelengthM = Scalar.Max(noise.WavelengthM[node], WavelengthInGaps * noise.GapM[node]);
            double share = HiddenSharePerM * wavelengthM + GapSharePerM * noise.GapM[node]
                + noise.UnresolvedShare[node] * (1 + noise.GapM[node] / StructuredGapM);
            double hiddenVariance = Scalar.Square(share * bendingRad);
            double weightSquare = Scalar.Square(_weights[node]);
            double waveVariance = Scalar.Square((1 - _weights[node]) * BackgroundWaveShare * _backgroundRad[node]);
            double modelledShare = 1 - ionosphere.MeasuredShare(noise.Grid.HeightM(node));
            double rippleVariance = Scalar.Square(modelledShare * ionosphere.Factor * ionosphere.StructureRad);
            double wanderVariance = scatterVariance * _budget.Defocusing(node);
            _budget.AddBending(node, hiddenVariance + rippleVariance + wanderVariance);
            _budget.AddRandom(node, Scalar.Square(DryAir.IndexPerNUnit * LeastShare * _budget.Refractivity[node]), 0);
            AddWave(node, weightSquare * hiddenVariance, wavelengthM);
            AddWave(node, weightSquare * rippleVariance + waveVariance, RippleWavelengthM);
            AddWave(node, weightSquare * wanderVariance, WanderWavelengthM);
        }
    }

    /// <summary>Where the phase was lost across a gap, what the gap hides no longer sums to nothing, and moves all below.</summary>
    private void AllowForBreaks(Profile profile, double[] patternRad)
    {
        bool any = false;
        for (int node = _budget.Start; node < NoiseProfile.Nodes; node++)
        {
            patternRad[node] = 0;
            if (node < ErrorBudget.Nodes && noise.Broken[node])
            {
                double share = BreakShare * noise.UnresolvedShare[node] * noise.GapM[node] / StructuredGapM;
                double stepRad = BreakRadPerM2 * Scalar.Square(noise.GapM[node] * _budget.Defocusing(node));
                patternRad[node] = _weights[node] * (share * profile.BendingNear(noise.Grid.HeightM(node)) + stepRad);
                any = true;
            }
        }

        if (any)
        {
            _budget.AddPattern(patternRad);
        }
    }

    /// <summary>Adds a random error of optimised bending that has about one wavelength.</summary>
    private void AddWave(int node, double variance, double wavelengthM)
    {
        double perWavenumberM = wavelengthM / Angle.Turn;
        double logIndexVariance = variance * perWavenumberM / (Angle.Turn * noise.Grid.RadiusM);
        _budget.AddRandom(node, logIndexVariance, logIndexVariance * perWavenumberM * perWavenumberM);
    }

    /// <summary>A bias of bending at all heights from the ionosphere's remainder.</summary>
    private void AllowForOffset(double[] patternRad)
    {
        double variance = LeastOffsetRad * LeastOffsetRad + Scalar.Square(SecondOrderShare * ionosphere.SecondOrderRad);
        variance += Scalar.Square(NaturalOffsetShare * calibration.NaturalRad);
        double offsetRad = Scalar.Sqrt(variance);
        for (int node = _budget.Start; node < NoiseProfile.Nodes; node++)
        {
            SetPattern(patternRad, node, offsetRad);
        }

        _budget.AddPattern(patternRad);
    }

    /// <summary>Under the floor the model drifts from the truth, and lacks the ionosphere's next wave.</summary>
    private void AllowForExtension(double[] patternRad)
    {
        double differenceRad = Scalar.Abs(ionosphere.FloorDifferenceRad) + DifferenceInScatters * optimiser.NoiseRad;
        double perM = ExtensionSharePerM * ionosphere.Factor * differenceRad;
        double wavesRad = ErrorInMisfits * ionosphere.Factor * ionosphere.MisfitRad;
        for (int node = _budget.Start; node < NoiseProfile.Nodes; node++)
        {
            double depthM = ionosphere.FloorM - noise.Grid.HeightM(node);
            double slopeRad = perM * Scalar.Max(0, depthM + ExtensionLeadM) + wavesRad * Scalar.Max(0, depthM / MisfitDepthM);
            SetPattern(patternRad, node, slopeRad);
        }

        _budget.AddPattern(patternRad);
        for (int node = _budget.Start; node < NoiseProfile.Nodes; node++)
        {
            double depthM = ionosphere.FloorM - noise.Grid.HeightM(node);
            SetPattern(patternRad, node, wavesRad * Scalar.Max(0, 1 - Scalar.Square(2 * (depthM + MisfitLeadM) / MisfitDepthM - 1)));
        }

        _budget.AddPattern(patternRad);
    }

    /// <summary>Puts an error of the measured bending into the pattern, and into that bending's own sum.</summary>
    private void SetPattern(double[] patternRad, int node, double errorRad)
    {
        patternRad[node] = errorRad * _weights[node];
        if (node < ErrorBudget.Nodes)
        {
            _budget.AddBending(node, errorRad * errorRad);
        }
    }

    private void AllowForBackground(double[] patternRad)
    {
        for (int node = _budget.Start; node < NoiseProfile.Nodes; node++)
        {
            patternRad[node] = BackgroundShare * _backgroundRad[node] * (1 - _weights[node]);
        }

        _budget.AddPattern(patternRad);
    }
}
