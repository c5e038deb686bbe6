using Edge.Numerics;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Inversion;
using Edge.Retrieval.Quality;
using Edge.Retrieval.Signal;
using Edge.Retrieval.Wave;

namespace Edge.Retrieval;

/// <summary>From a tracked occultation to its profile. One of these serves every channel, as a retrieval runs to its end.</summary>
internal sealed class Retriever
{
    /// <summary>A profile needs measured bending over at least these impact heights.</summary>
    private const double HighestBottomM = 25e3;
    private const double LowestTopM = 45e3;

    public readonly RetrievalOptions Options = new();

    private readonly OccultationGeometry _geometry = new();
    private readonly SignalScreen _firstScreen = new();
    private readonly SignalScreen _secondScreen = new();
    private readonly ImpactGrid _grid = new();
    private readonly BendingClimatology _climatology = new();
    private readonly NoiseProfile _noise = new();
    private readonly AbelTransform _abel = new();
    private readonly DryAir _air = new();
    private readonly DopplerSmoother _doppler;
    private readonly RayTracer _tracer;
    private readonly TrackingEnd _trackingEnd;
    private readonly IonosphereCorrection _ionosphere;
    private readonly SelfCalibration _calibration;
    private readonly NoiseSmoother _noiseSmoother;
    private readonly StatisticalOptimiser _optimiser;
    private readonly Uncertainty _uncertainty;
    private readonly WaveOptics? _wave;
    private readonly RetrievalWorkspace _workspace;

    public Retriever(RetrievalMode largestMode)
    {
        int points = Resolution.Points(largestMode);
        Smoother smoother = new(points);
        _doppler = new DopplerSmoother(smoother, Resolution.Bins(largestMode));
        _workspace = new RetrievalWorkspace(smoother, _doppler, points);
        _tracer = new RayTracer(_geometry);
        _trackingEnd = new TrackingEnd(_geometry);
        _ionosphere = new IonosphereCorrection(smoother, Options);
        _wave = largestMode == RetrievalMode.Wave ? new WaveOptics(_geometry, _ionosphere, WaveOptics.LevelsFor(points)) : null;
        _calibration = new SelfCalibration(_climatology);
        _noiseSmoother = new NoiseSmoother(smoother, _climatology);
        _optimiser = new StatisticalOptimiser(_climatology);
        _uncertainty = new Uncertainty(_noise, _ionosphere, _calibration, _optimiser, _abel, _air, _workspace);
    }

    /// <summary>The occultation is used up. Whatever it holds, the profile ends up whole, or rejected with a reason.</summary>
    /// <remarks>
    /// Each step says whether there is still a profile. They are open to the benchmarks, and must come in this order.
    /// </remarks>
    public void Retrieve(Occultation occultation, Profile profile)
    {
        if (!Locate(occultation, profile)
            || !CleanAndSmooth(occultation, profile)
            || !DeriveBending(occultation, profile, 0)
            || !SelfCalibrate(occultation, profile))
        {
            return;
        }

        MeasureNoise(occultation);
        ApplyWaveOptics(occultation, profile);
        CountRepairs(occultation, profile);
        if (Invert(profile))
        {
            Assess(profile);
        }
    }

    public bool Locate(Occultation occultation, Profile profile)
    {
        profile.Header.CopyFrom(occultation.Header);
        profile.Flags =
            occultation.Header.IsSupported ? _geometry.Reduce(occultation.Orbit, profile.Place) : ProfileFlags.UnsupportedSignal;
        profile.Flags |= occultation.Header.BroadcastOrbits ? ProfileFlags.BroadcastOrbits : ProfileFlags.None;
        profile.HasPlace = !profile.IsRejected;
        if (profile.HasPlace)
        {
            _grid.Lay(_geometry.RadiusM, Resolution.Points(occultation.Header.Mode));
            _climatology.Select(occultation.Header.StartGpsS, profile.Place.LatitudeRad);
            _air.SetLatitude(profile.Place.LatitudeRad);
        }

        return profile.HasPlace;
    }

    public bool CleanAndSmooth(Occultation occultation, Profile profile)
    {
        occultation.Close(profile.Place.Rising);
        if (!_firstScreen.Screen(occultation, _geometry, occultation.First, 0, occultation.First.Count))
        {
            return Reject(profile, ProfileFlags.TooLittleCoverage);
        }

        _doppler.SmoothFirst(occultation, _geometry, _firstScreen);
        EndWithTracking(occultation, profile);
        if (!_secondScreen.Screen(occultation, _geometry, occultation.Second, _firstScreen.Start, _firstScreen.End))
        {
            return Reject(profile, ProfileFlags.NoSecondCarrier);
        }

        _doppler.SmoothSecond(occultation, _geometry, _secondScreen);
        _ionosphere.NoteCancelled(_doppler.Scatter.OutweighsNoise ? CancelScintillation(occultation, profile) : 0);
        profile.Diagnostics.S4 = occultation.Intensity.S4(_firstScreen.FreeSpaceSnrVv, occultation.Header.SampleIntervalS);
        profile.Diagnostics.PhaseScatterM = _doppler.Scatter.IonosphereM;
        profile.Diagnostics.FirstSnrVv = _firstScreen.FreeSpaceSnrVv;
        profile.Diagnostics.SecondSnrVv = _secondScreen.FreeSpaceSnrVv;
        return true;
    }

    /// <summary>Leaves the neutral bending and the first carrier's rays in the workspace.</summary>
    public bool DeriveBending(Occultation occultation, Profile profile, double driftMPerS)
    {
        GridSeries first = _workspace.FirstBending;
        GridSeries second = _workspace.SecondBending;
        _tracer.Trace(occultation, occultation.SecondDopplerMPerS, null, driftMPerS, _secondScreen, _workspace.SecondRays);
        second.Sample(_workspace.SecondRays, _grid);
        _tracer.Trace(occultation, _doppler.FirstMPerS, occultation.First.StepM, driftMPerS, _firstScreen, _workspace.FirstRays);
        first.Sample(_workspace.FirstRays, _grid);
        if (first.Start > _grid.LevelOver(HighestBottomM) || first.End < _grid.LevelOver(LowestTopM))
        {
            return Reject(profile, ProfileFlags.TooLittleCoverage);
        }

        profile.Diagnostics.DriftMPerS = driftMPerS;
        return (_ionosphere.Apply(occultation.Header, _grid, first, second)
                && _workspace.NeutralBending.End >= _grid.LevelOver(LowestTopM))
            || Reject(profile, ProfileFlags.NoSecondCarrier);
    }

    public bool SelfCalibrate(Occultation occultation, Profile profile)
    {
        double timeS = _geometry.FindTimeOfRay(0.5 * (SelfCalibration.BottomM + SelfCalibration.TopM), 0, profile.Place.TimeS);
        _calibration.Measure(_grid, _workspace.NeutralBending, occultation.Header.BroadcastOrbits);
        _calibration.Weigh(occultation.Header, _geometry.LineHeight.RateAt(timeS), Options.SelfCalibrate);
        profile.Diagnostics.DriftSigmaMPerS = _calibration.DriftSigmaMPerS;

        // Drift also moves each ray's impact parameter, so it comes off the Doppler and not off the bending.
        return _calibration.DriftMPerS == 0 || DeriveBending(occultation, profile, _calibration.DriftMPerS);
    }

    /// <summary>Then smooths the bending as much as that noise calls for.</summary>
    public void MeasureNoise(Occultation occultation)
    {
        _noise.Measure(occultation, _geometry, _doppler, _workspace.FirstRays, _firstScreen.Start);
        _noiseSmoother.Apply(_grid, _workspace.NeutralBending, _noise);
    }

    public void ApplyWaveOptics(Occultation occultation, Profile profile)
    {
        bool wanted = occultation.Header.Mode == RetrievalMode.Wave;
        if (wanted && _wave is not null && _wave.Extend(occultation, profile, _grid, _workspace.NeutralBending))
        {
            _wave.DescribeErrors(_grid, _workspace.NeutralBending, _noise);
            _workspace.FirstRays.CutBelow(WaveOptics.BlendBottomM);
            return;
        }

        profile.Flags |= wanted ? ProfileFlags.NoWaveOptics : ProfileFlags.None;
        profile.Flags |= _tracer.MetMultipath ? ProfileFlags.EndedByMultipath : ProfileFlags.None;
    }

    /// <summary>Only those in the rays that are used: the noise below them is full of what looks like slips.</summary>
    public void CountRepairs(Occultation occultation, Profile profile)
    {
        int endBin = _firstScreen.Start + _workspace.FirstRays.Count;
        profile.Diagnostics.SlipsRepaired =
            _firstScreen.CountSlips(occultation.First, endBin) + _secondScreen.CountSlips(occultation.Second, endBin);
        profile.Diagnostics.GapsBridged = _firstScreen.CountGaps(occultation.First, endBin);
    }

    public bool Invert(Profile profile)
    {
        GridSeries bending = _workspace.NeutralBending;
        Curve refractivity = _workspace.Refractivity;
        _optimiser.Blend(_grid, bending, _workspace.OptimisedBendingRad);
        _abel.Invert(_grid, _workspace.OptimisedBendingRad, _workspace.LogRefractiveIndex, bending.Start);
        LevelSampler.BuildRefractivity(_grid, _workspace.LogRefractiveIndex, bending.Start, refractivity);
        Resolution.LayLadder(profile.Header.Mode, profile.Ladder);
        LevelSampler.Sample(refractivity, _grid, bending, profile);
        profile.TopTemperatureK = _air.TemperatureAt(refractivity, profile.Ladder.HeightM(profile.Ladder.Count - 1));
        _air.Integrate(profile);

        profile.Diagnostics.SecondCarrierFloorM = _ionosphere.FloorM;
        profile.Diagnostics.BendingNoiseRad = _optimiser.NoiseRad;
        profile.Diagnostics.BackgroundHeightM = _optimiser.BackgroundHeightM;
        return QualityControl.IsPhysical(profile) || Reject(profile, ProfileFlags.Unphysical);
    }

    public void Assess(Profile profile)
    {
        profile.Track.Follow(_geometry, profile);
        _uncertainty.Estimate(profile, _workspace.ErrorPatternRad, Options.StateAllowances);
        profile.Flags |= QualityControl.Assess(profile, _climatology, _calibration, _noise);
    }

    /// <summary>For a profile that has just been retrieved with broadcast orbits, and was not rejected.</summary>
    public void Describe(Profile profile, RefinementAids aids)
    {
        aids.AverageBending(_grid, _workspace.NeutralBending);
        _uncertainty.Estimate(profile, _workspace.ErrorPatternRad, Options.StateAllowances, withOrbits: false);
        aids.NoteSigmas(profile, arePrecise: true);
        _uncertainty.Estimate(profile, _workspace.ErrorPatternRad, Options.StateAllowances);
        aids.NoteSigmas(profile, arePrecise: false);
    }

    private static bool Reject(Profile profile, ProfileFlags reason)
    {
        profile.Flags |= reason;
        return false;
    }

    /// <summary>Finds the second carrier's floor at equal times, and cancels above it.</summary>
    /// <returns>The scatter that was taken off the carriers' difference, as bending.</returns>
    private double CancelScintillation(Occultation occultation, Profile profile)
    {
        double perRate = Scalar.Abs(Scalar.Ratio(1, _geometry.LineHeight.RateAt(profile.Place.TimeS)));
        Curve differences = _workspace.DifferenceRays;
        _tracer.Trace(occultation, _doppler.FirstMPerS, null, 0, _secondScreen, differences);
        for (int ray = 0, bin = _secondScreen.Start; ray < differences.Count; ray++, bin++)
        {
            differences.Values[ray] = (float)(((double)occultation.SecondDopplerMPerS[bin] - _doppler.FirstMPerS[bin]) * perRate);
        }

        GridSeries difference = _workspace.SecondBending;
        difference.Sample(differences, _grid);
        difference.Start = Scalar.Max(difference.Start, _grid.LevelOver(Options.LowestSecondCarrierM));
        SecondCarrierFloor.Apply(difference, _grid, scintillates: true);
        differences.CutBelow(_grid.HeightM(difference.Start));
        _secondScreen.EndAt(occultation.Second, _secondScreen.Start + differences.Count);
        return perRate * _doppler.CancelScintillation(occultation, _geometry, _secondScreen.Start, _secondScreen.End);
    }

    /// <summary>Gives up what a drifting loop made, and smooths again without it.</summary>
    private void EndWithTracking(Occultation occultation, Profile profile)
    {
        int end = _trackingEnd.Find(occultation, _doppler.FirstMPerS, _firstScreen);
        if (end < _firstScreen.End)
        {
            _firstScreen.EndAt(occultation.First, end);
            int sample = Scalar.Round(occultation.TimeS(end) / occultation.Header.SampleIntervalS);
            occultation.Field?.DropBeneath(sample, profile.Place.Rising);
            _doppler.SmoothFirst(occultation, _geometry, _firstScreen);
        }
    }
}
