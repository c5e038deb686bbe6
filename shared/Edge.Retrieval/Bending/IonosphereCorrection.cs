using Edge.Numerics;

namespace Edge.Retrieval.Bending;

/// <summary>
/// Removes ionospheric bending by combining the carriers at equal impact parameter (Feng and Herman 1999, 3.5).
/// Their difference is smoothed more than the first carrier, and a model of two thin layers carries it on
/// below the second carrier's floor (after de Groot 2008, 3.4, who uses a straight line).
/// </summary>
internal sealed class IonosphereCorrection(Smoother smoother, RetrievalOptions options)
{
    /// <summary>What the combination leaves is −κ times the squared difference, for GPS L1 and L2.</summary>
    private const double KappaPerRad = 14;

    /// <summary>
    /// Over this depth the measured difference gives way to the model; over the second, where it far outweighs its noise.
    /// </summary>
    private const double FadeM = 3e3;
    private const double ScintillationFadeM = 1e3;

    /// <summary>The extra smoothing: a wavelength that shrinks to nothing between two heights.</summary>
    private const double WavelengthM = 5e3;
    private const double NarrowingFromM = 30e3;
    private const double NarrowingToM = 75e3;

    private const double FitDepthM = 45e3;
    private const double ShallowestFitM = 10e3;

    /// <summary>The usual heights of the F and E layers, and the impact height at which their shapes are one.</summary>
    private const double HighLayerM = 300e3;
    private const double LowLayerM = 105e3;
    private const double UnitShapeM = 40e3;

    /// <summary>A straight line that is fitted over a depth takes up this much of an error at its end, over that depth.</summary>
    private const double EndLeverage = 4;

    /// <summary>GPS L1 and L2 are 154 and 120 times 10.23 MHz.</summary>
    private const double GpsRatio = 154.0 * 154 / (120 * 120);

    /// <summary>The fit takes the mean of every kilometre, as if each had this error, and these priors on its three terms.</summary>
    private const double FitStepM = 1e3;
    private const int MostFitSteps = 48;
    private const double FitSigmaRad = 1e-6;
    private const double ConstantSigmaRad = 5e-6;
    private const double HighLayerSigmaRad = 1e-4;
    private const double LowLayerSigmaRad = 5e-6;

    /// <summary>
    /// A misfit is alike over some 9 km, so each kilometre's error counts as the root of that many times as large.
    /// </summary>
    private const double MisfitInErrors = 3;

    private readonly LeastSquares _fit = new(3);
    private readonly float[] _meansRad = new float[MostFitSteps];

    /// <summary>Zero unless scintillation was cancelled beforehand.</summary>
    private double _cancelledRad;

    /// <summary>The multiple of the difference that is added to the first carrier.</summary>
    public double Factor { get; private set; }

    /// <summary>The impact height below which the difference is the model's.</summary>
    public double FloorM { get; private set; }

    /// <summary>The modelled difference at the floor, rad.</summary>
    public double FloorDifferenceRad => ModelAt(FloorM);

    /// <summary>
    /// The measured difference's scatter about the model, after smoothing, rad. The model lacks as much below the floor.
    /// </summary>
    public double StructureRad { get; private set; }

    /// <summary>The same for the means of each kilometre, over the whole depth of the fit: the ionosphere's longer waves.</summary>
    public double MisfitRad { get; private set; }

    /// <summary>The second-order term at the top of the fit, rad.</summary>
    public double SecondOrderRad { get; private set; }

    private double FadeDepthM => _cancelledRad > 0 ? ScintillationFadeM : FadeM;

    /// <summary>Says, before <see cref="Apply"/>, whether scintillation was cancelled.</summary>
    /// <param name="scatterRad">
    /// What that took off the difference, or zero. If any, the floor is found and smoothing is not needed.
    /// </param>
    public void NoteCancelled(double scatterRad) => _cancelledRad = scatterRad;

    public double SmoothingWavelengthM(double heightM) =>
        _cancelledRad > 0 ? 0 : WavelengthM * Scalar.Ramp(heightM, NarrowingToM, NarrowingFromM);

    /// <summary>How much of the difference at an impact height is measured there, from zero to one.</summary>
    public double MeasuredShare(double heightM) => Scalar.Ramp(heightM, FloorM, FloorM + FadeDepthM);

    /// <summary>
    /// The error of corrected bending, rad, from one standard deviation of the phase difference's mean over the fade.
    /// Cut off there, the noise no longer sums to nothing; and the fit carries it on below, as a straight line's end would.
    /// </summary>
    /// <param name="heightM">The middle of a layer of impact heights.</param>
    /// <param name="depthM">The layer's depth.</param>
    /// <param name="densityM3">Of the noise of both carriers' phase at the floor.</param>
    public double FloorNoiseRad(double heightM, double depthM, double densityM3)
    {
        double fadingPerM = (MeasuredShare(heightM + 0.5 * depthM) - MeasuredShare(heightM - 0.5 * depthM)) / depthM;
        return Factor * Scalar.Sqrt(densityM3 / FadeDepthM) * (fadingPerM + (1 - MeasuredShare(heightM)) * EndLeverage / FitDepthM);
    }

    /// <summary>What to add to the first carrier's bending below the floor.</summary>
    public double ModelledCorrectionRad(double heightM) => Factor * ModelAt(heightM);

    /// <param name="header">For the carriers' frequencies.</param>
    /// <param name="grid">The levels of both series.</param>
    /// <param name="first">The first carrier's bending; it becomes the neutral bending.</param>
    /// <param name="second">The second carrier's bending; it is used up.</param>
    /// <returns>False if there is too little of the second carrier.</returns>
    public bool Apply(OccultationHeader header, ImpactGrid grid, GridSeries first, GridSeries second)
    {
        GridSeries difference = second;
        difference.Start = Scalar.Max(Scalar.Max(second.Start, first.Start), grid.LevelOver(options.LowestSecondCarrierM));
        difference.End = Scalar.Min(second.End, first.End);
        for (int level = difference.Start; level < difference.End; level++)
        {
            difference.Values[level] = (float)((double)first.Values[level] - second.Values[level]);
        }

        if (_cancelledRad == 0)
        {
            SecondCarrierFloor.Apply(difference, grid, scintillates: false);
        }

        int smoothedEnd = Scalar.Min(difference.End, grid.LevelOver(NarrowingToM));
        if ((smoothedEnd - difference.Start) * grid.StepM < ShallowestFitM)
        {
            return false;
        }

        FloorM = grid.HeightM(difference.Start);
        GridSeries neutral = first;
        neutral.End = difference.End;
        int fitEnd = Scalar.Min(smoothedEnd, grid.LevelOver(FloorM + FitDepthM));
        MisfitRad = FitLayers(grid, difference, fitEnd, FitSigmaRad);
        if (MisfitRad * MisfitInErrors > FitSigmaRad)
        {
            // Waves that the layers were bent to follow would grow without bound under the floor.
            MisfitRad = FitLayers(grid, difference, fitEnd, MisfitRad * MisfitInErrors);
        }

        SmoothAndExtend(grid, difference, first.Start, smoothedEnd);

        // The leftover goes with the square of either carrier's bending, whatever the pair.
        double ratio = Scalar.Square(header.FirstFrequencyHz / header.SecondFrequencyHz);
        Factor = header.IonosphereFactor;
        double kappa = KappaPerRad * ratio / GpsRatio * Scalar.Square(Factor * (GpsRatio - 1));
        for (int level = neutral.Start; level < neutral.End; level++)
        {
            double differenceRad = difference.Values[level];
            neutral.Values[level] = (float)(first.Values[level] + differenceRad * (Factor + kappa * differenceRad));
        }

        SecondOrderRad = kappa * Scalar.Square(difference.Values[smoothedEnd - 1]);
        return true;
    }

    /// <summary>A thin layer bends as its distance to the power −3/2; the mean of powers −1 and −2 needs no root.</summary>
    private static double LayerShape(double layerM, double heightM)
    {
        double nearness = (layerM - UnitShapeM) / (layerM - heightM);
        return 0.5 * nearness * (1 + nearness);
    }

    private double ModelAt(double heightM) =>
        _fit.Solution[0] + _fit.Solution[1] * LayerShape(HighLayerM, heightM) + _fit.Solution[2] * LayerShape(LowLayerM, heightM);

    /// <returns>The root mean square of what the layers leave.</returns>
    private double FitLayers(ImpactGrid grid, GridSeries difference, int end, double sigmaRad)
    {
        _fit.Clear();
        _fit.AddPrior(0, ConstantSigmaRad);
        _fit.AddPrior(1, HighLayerSigmaRad);
        _fit.AddPrior(2, LowLayerSigmaRad);
        int stride = Scalar.Round(FitStepM / grid.StepM);
        int steps = 0;
        for (int level = difference.Start; level < end && steps < MostFitSteps; level += stride)
        {
            // Noise in bending is the slope of noise in phase: it cancels in a mean, and not between single levels.
            double sumRad = 0;
            int count = 0;
            for (int near = level; near < level + stride && near < end; near++)
            {
                bool measured = difference.Values[near] != Scalar.Missing;
                sumRad += measured ? difference.Values[near] : 0;
                count += measured ? 1 : 0;
            }

            _meansRad[steps++] = count > 0 ? (float)(sumRad / count) : Scalar.Missing;
            if (count > 0)
            {
                double heightM = grid.HeightM(level + stride / 2);
                _fit.Basis[0] = 1;
                _fit.Basis[1] = LayerShape(HighLayerM, heightM);
                _fit.Basis[2] = LayerShape(LowLayerM, heightM);
                _fit.Add(sumRad / count, MeasuredShare(heightM) * count / (stride * sigmaRad * sigmaRad));
            }
        }

        _fit.Solve();

        // Products of neighbours keep the waves and lose the noise, which is not alike from one kilometre to the next but one.
        double products = 0;
        for (int step = 0; step < steps; step++)
        {
            double modelRad = ModelAt(grid.HeightM(difference.Start + step * stride + stride / 2));
            _meansRad[step] = _meansRad[step] == Scalar.Missing ? 0 : (float)(_meansRad[step] - modelRad);
            products += step < 2 ? 0 : (double)_meansRad[step] * _meansRad[step - 2];
        }

        return Scalar.Sqrt(products / steps);
    }

    /// <summary>Smooths the departure from the model, which is held to zero below the floor.</summary>
    private void SmoothAndExtend(ImpactGrid grid, GridSeries difference, int start, int end)
    {
        float[] values = difference.Values;
        double perStepM2 = 1 / (grid.StepM * grid.StepM);
        for (int level = start; level < end; level++)
        {
            double heightM = grid.HeightM(level);
            double modelRad = ModelAt(heightM);
            bool measured = level >= difference.Start && values[level] != Scalar.Missing;
            smoother.Values[level] = measured ? (values[level] - modelRad) * MeasuredShare(heightM) : 0;
            smoother.Weights[level] = 1;
            smoother.Stiffness[level] = Smoother.StiffnessFor(Scalar.Square(SmoothingWavelengthM(heightM)) * perStepM2);
            values[level] = (float)modelRad;
        }

        smoother.Solve(start, end);
        int structureEnd = Scalar.Min(end, grid.LevelOver(FloorM + 0.5 * FitDepthM));
        double squares = 0;
        for (int level = start; level < end; level++)
        {
            double departureRad = smoother.Values[level];
            values[level] = (float)(values[level] + departureRad);
            squares += level < structureEnd ? departureRad * departureRad : 0;
        }

        StructureRad = Scalar.Sqrt(squares / (structureEnd - difference.Start) + _cancelledRad * _cancelledRad);
    }
}
