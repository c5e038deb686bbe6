using Edge.Numerics;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Inversion;

namespace Edge.Retrieval.Quality;

/// <summary>
/// The standard deviations of a profile: the measured noise, and allowances for smoothing, the ionosphere's remainder
/// and the background. Horizontal gradients are left out, as nothing in one occultation shows them.
/// </summary>
/// <remarks>The allowances are empirical, and no paper gives them. The tests hold the sigmas to simulated errors.</remarks>
internal sealed class Uncertainty(
    NoiseProfile noise,
    IonosphereCorrection ionosphere,
    SelfCalibration calibration,
    StatisticalOptimiser optimiser,
    AbelTransform abel,
    DryAir air)
{
    /// <summary>Structure that smoothing hides, as a share of bending per metre of wavelength, and per metre of gap.</summary>
    private const double HiddenSharePerM = 3e-7;
    private const double GapSharePerM = 2.5e-6;

    /// <summary>Of refractivity: the coding's steps, and half a metre in where a level lies.</summary>
    private const double LeastShare = 8e-5;

    /// <summary>R T / g at 273 K, for the troposphere's gradient; and a floor, as the stretch falls to nothing in a duct.</summary>
    private const double LowScaleHeightM = 8e3;
    private const double LeastStretch = 0.5;

    /// <summary>At about 70 km, the middle of the band in which the optimiser measures scatter.</summary>
    private const int QuietNode = 70;

    /// <summary>Scatter counts as unexplained beyond this many times the variance that the receiver's noise gives.</summary>
    private const double ExplainedInVariances = 2;

    /// <summary>A gap hides the waves of which it is a half.</summary>
    private const double WavelengthInGaps = 2;

    /// <summary>The offset that the ionosphere leaves: a floor, and a share of the second-order term.</summary>
    private const double LeastOffsetRad = 2e-8;
    private const double SecondOrderShare = 0.4;

    /// <summary>An offset that self-calibration saw and left in may be nature or drift, so this share of it counts as error.</summary>
    private const double UnremovedOffsetShare = 0.5;

    /// <summary>The wavelength taken for the scatter at 60–80 km that the receiver's noise does not explain.</summary>
    private const double ScatterWavelengthM = 10e3;

    /// <summary>The extended correction is off by this share of the difference for every metre under the floor.</summary>
    private const double ExtensionSharePerM = 1e-6;

    /// <summary>That error begins this far over the floor, and the difference counts as larger by so many times the scatter.</summary>
    private const double ExtensionLeadM = 5e3;
    private const double DifferenceInScatters = 10;

    /// <summary>The part of the background's error that is alike at all heights, as a share of the background.</summary>
    private const double BackgroundShare = 0.05;

    /// <summary>The waves that the background lacks.</summary>
    private const double BackgroundWaveShare = 0.05;

    private readonly ErrorBudget _budget = new(noise, abel, air);
    private readonly NoisePropagation _propagation = new();
    private readonly float[] _weights = new float[NoiseProfile.Nodes];
    private readonly float[] _backgroundRad = new float[NoiseProfile.Nodes];

    /// <param name="profile">Its values are read, and its sigmas filled.</param>
    /// <param name="patternRad">Room for an error of bending at every node.</param>
    /// <param name="withAllowances">If not, only the receiver's noise is stated.</param>
    public void Estimate(Profile profile, double[] patternRad, bool withAllowances)
    {
        _budget.Clear();
        Describe(profile);
        _propagation.AddTo(noise, ionosphere, _weights, _budget);
        AddFloorNoise(patternRad);
        if (withAllowances)
        {
            AllowForFineStructure(profile);
            AllowForOffset(profile, patternRad);
            AllowForExtension(patternRad);
            AllowForBackground(patternRad);
        }

        _budget.TakeRoots();
        FillLevels(profile);
    }

    private static double ImpactHeightM(Profile profile, int level) =>
        profile.Ladder.HeightM(level) + DryAir.IndexPerNUnit * profile.Refractivity.Values[level] * profile.Place.RadiusOfCurvatureM;

    /// <summary>Notes the profile, the background and the weights at the nodes.</summary>
    private void Describe(Profile profile)
    {
        int level = profile.Refractivity.Start;
        int top = profile.Refractivity.End - 1;
        for (int node = noise.Start; node < NoiseProfile.Nodes; node++)
        {
            double heightM = noise.Grid.HeightM(node);
            _backgroundRad[node] = (float)optimiser.BackgroundAt(Scalar.Max(heightM, BendingClimatology.BottomM));
            _weights[node] = (float)optimiser.WeightAt(heightM, _backgroundRad[node]);
            if (node < ErrorBudget.Nodes)
            {
                while (level < top && ImpactHeightM(profile, level) < heightM)
                {
                    level++;
                }

                double refractivity = profile.Refractivity.Values[level];
                _budget.Refractivity[node] =
                    (float)(refractivity * Scalar.Exp((ImpactHeightM(profile, level) - heightM) / DryAir.ScaleHeightM));
                _budget.TemperatureK[node] = profile.DryTemperatureK[level];
                _budget.Stretch[node] =
                    (float)Scalar.Max(LeastStretch, 1 - DryAir.IndexPerNUnit * refractivity * noise.Grid.RadiusM / LowScaleHeightM);
            }
        }
    }

    /// <summary>The one part of the noise that is alike over many kilometres: what the second carrier's floor leaves.</summary>
    private void AddFloorNoise(double[] patternRad)
    {
        int floor = Scalar.Clamp(noise.Grid.LevelOver(ionosphere.FloorM) + 1, noise.Start, NoiseProfile.MeasuredNodes - 1);
        double densityM3 = (double)noise.FirstDensity[floor] + noise.SecondDensity[floor];
        for (int node = noise.Start; node < NoiseProfile.Nodes; node++)
        {
            patternRad[node] = _weights[node] * ionosphere.FloorNoiseRad(noise.Grid.HeightM(node), noise.Grid.StepM, densityM3);
        }

        _budget.AddPattern(patternRad);
    }

    private void AllowForFineStructure(Profile profile)
    {
        double quietVariance = NoisePropagation.BendingVariance(noise, ionosphere, QuietNode, out _);
        double scatterVariance = Scalar.Max(0, Scalar.Square(optimiser.NoiseRad) - ExplainedInVariances * quietVariance);
        for (int node = noise.Start; node < ErrorBudget.Nodes; node++)
        {
            int level =
                Scalar.Clamp(profile.Ladder.LevelOver(noise.Grid.HeightM(node)), profile.Bending.Start, profile.Bending.End - 1);
            double bendingRad = Scalar.Max(profile.Bending.Values[level], _backgroundRad[node]);
            double wavelengthM = Scalar.Max(noise.WavelengthM[node], WavelengthInGaps * noise.GapM[node]);
            double share = HiddenSharePerM * wavelengthM + GapSharePerM * noise.GapM[node] + noise.UnresolvedShare[node];
            double hiddenVariance = Scalar.Square(share * bendingRad);
            double weightSquare = Scalar.Square(_weights[node]);
            double waveVariance = Scalar.Square((1 - _weights[node]) * BackgroundWaveShare * _backgroundRad[node]);
            double modelledShare = 1 - ionosphere.MeasuredShare(noise.Grid.HeightM(node));
            double remainderVariance = scatterVariance + Scalar.Square(modelledShare * ionosphere.Factor * ionosphere.StructureRad);
            _budget.AddBending(node, hiddenVariance + remainderVariance);
            _budget.AddRandom(node, Scalar.Square(DryAir.IndexPerNUnit * LeastShare * _budget.Refractivity[node]), 0);
            AddWave(node, weightSquare * hiddenVariance, wavelengthM);
            AddWave(node, weightSquare * remainderVariance + waveVariance, ScatterWavelengthM);
        }
    }

    /// <summary>Adds a random error of optimised bending that has about one wavelength.</summary>
    private void AddWave(int node, double variance, double wavelengthM)
    {
        double perWavenumberM = wavelengthM / Angle.Turn;
        double logIndexVariance = variance * perWavenumberM / (Angle.Turn * noise.Grid.RadiusM);
        _budget.AddRandom(node, logIndexVariance, logIndexVariance * perWavenumberM * perWavenumberM);
    }

    /// <summary>
    /// A bias of bending at all heights: the ionosphere's remainder, or drift that self-calibration missed or misjudged.
    /// </summary>
    private void AllowForOffset(Profile profile, double[] patternRad)
    {
        double variance = LeastOffsetRad * LeastOffsetRad + Scalar.Square(SecondOrderShare * ionosphere.SecondOrderRad);
        variance += profile.Diagnostics.DriftMPerS != 0
            ? Scalar.Square(calibration.SigmaRad) : Scalar.Square(UnremovedOffsetShare * calibration.OffsetRad);
        double offsetRad = Scalar.Sqrt(variance);
        for (int node = noise.Start; node < NoiseProfile.Nodes; node++)
        {
            patternRad[node] = offsetRad * _weights[node];
            if (node < ErrorBudget.Nodes)
            {
                _budget.AddBending(node, variance);
            }
        }

        _budget.AddPattern(patternRad);
    }

    private void AllowForExtension(double[] patternRad)
    {
        double differenceRad = Scalar.Abs(ionosphere.FloorDifferenceRad) + DifferenceInScatters * optimiser.NoiseRad;
        double perM = ExtensionSharePerM * ionosphere.Factor * differenceRad;
        for (int node = noise.Start; node < NoiseProfile.Nodes; node++)
        {
            double errorRad = perM * Scalar.Max(0, ionosphere.FloorM + ExtensionLeadM - noise.Grid.HeightM(node));
            patternRad[node] = errorRad * _weights[node];
            if (node < ErrorBudget.Nodes)
            {
                _budget.AddBending(node, errorRad * errorRad);
            }
        }

        _budget.AddPattern(patternRad);
    }

    private void AllowForBackground(double[] patternRad)
    {
        for (int node = noise.Start; node < NoiseProfile.Nodes; node++)
        {
            patternRad[node] = BackgroundShare * _backgroundRad[node] * (1 - _weights[node]);
        }

        _budget.AddPattern(patternRad);
    }

    private void FillLevels(Profile profile)
    {
        for (int level = profile.Bending.Start; level < profile.Bending.End; level++)
        {
            profile.Bending.Sigmas[level] =
                (float)Interpolate(_budget.BendingSigmaRad, noise.Grid.Position(profile.Ladder.HeightM(level)));
        }

        for (int level = profile.Refractivity.Start; level < profile.Refractivity.End; level++)
        {
            double position = noise.Grid.Position(ImpactHeightM(profile, level));
            profile.Refractivity.Sigmas[level] =
                (float)(profile.Refractivity.Values[level] * Interpolate(_budget.RelativeRefractivitySigma, position));
            profile.DryTemperatureSigmaK[level] = (float)Interpolate(_budget.TemperatureSigmaK, position);
        }
    }

    private double Interpolate(float[] atNodes, double position)
    {
        const double JustUnderTopNode = ErrorBudget.Nodes - 1.001;
        position = Scalar.Clamp(position, noise.Start, JustUnderTopNode);
        int node = (int)position;
        return atNodes[node] + (position - node) * ((double)atNodes[node + 1] - atNodes[node]);
    }
}
