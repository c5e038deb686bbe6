using Edge.Formats.Recordings;
using Edge.Link.Profiles;
using Edge.Physics.Interpolation;
using Edge.Physics.Profiles;
using Edge.Retrieval;
using Edge.Retrieval.Bending;

namespace Edge.Ground.Sensitivity;

/// <summary>One of a profile's three quantities, and the errors of it.</summary>
/// <param name="Name">In snake_case.</param>
/// <param name="Values">The profile.</param>
/// <param name="StatedSigma">As downlinked, with the payload's allowances for what is not noise.</param>
/// <param name="Propagated">By the linear operators.</param>
/// <param name="MonteCarlo">Null if there were no runs.</param>
internal sealed record QuantityErrors(
    string Name, double[] Values, double[] StatedSigma, LevelCovariance Propagated, LevelCovariance? MonteCarlo);

/// <summary>
/// The covariance that the receiver's noise and the packet's rounding give a profile by geometric optics (Feng and Herman 1999, 3b),
/// and the same from many flights with other noise.
/// </summary>
internal sealed record ProfileCovariance(QuantityErrors Bending, QuantityErrors Refractivity, QuantityErrors Temperature, int Runs)
{
    /// <summary>Where runs can check it. Lower down the noise is less than the packet's step, so every run rounds alike.</summary>
    public static HeightBand Checked { get; } = new(15e3, 60e3);

    public IReadOnlyList<QuantityErrors> Quantities => [Bending, Refractivity, Temperature];

    /// <param name="recording">The occultation.</param>
    /// <param name="withOtherNoise">Gives the recording for a seed; null to add noise of the size that is measured in it.</param>
    /// <param name="runs">For the Monte Carlo estimate; fewer than two for none.</param>
    /// <param name="stop">Ends the runs early.</param>
    public static ProfileCovariance Of(Recording recording, Func<int, Recording>? withOtherNoise, int runs, CancellationToken stop)
    {
        TrialPayload payload = new(RetrievalMode.Geometric);
        Sounding sounding = payload.Retrieve(recording);
        PhaseNoise noise = new(recording);
        withOtherNoise ??= noise.Added;
        Sounding[] others =
        [
            .. ParallelEnumerable.Range(1, runs).AsOrdered()
                .Select(seed => stop.IsCancellationRequested ? null : payload.TryRetrieve(withOtherNoise(seed)))
                .OfType<Sounding>(),
        ];
        Responses responses = new(recording, sounding, noise);
        QuantityErrors Errors(
            string name, Func<Sounding, IEnumerable<(double HeightM, double Value, double Sigma)>> levels, List<double[]> columns)
        {
            Polyline Values(Sounding run) => Polyline.Of([.. levels(run)], level => level.HeightM, level => level.Value);
            (double[] heightsM, double[] values) = Values(sounding);
            double[][] sample = [.. others.Select(Values)
                .Select(run => Array.ConvertAll(heightsM, at => run.Covers(at) ? run.Linear(at) : double.NaN))];
            return new QuantityErrors(
                name,
                values,
                [.. levels(sounding).Select(level => level.Sigma)],
                LevelCovariance.OfResponses(heightsM, columns),
                sample.Length >= 2 ? LevelCovariance.OfSample(heightsM, sample) : null);
        }

        return new ProfileCovariance(
            Errors(
                "bending",
                run => run.Bending.Select(ray => (ray.ImpactHeightM, ray.BendingRad, ray.BendingSigmaRad)),
                responses.Bending),
            Errors(
                "refractivity",
                run => run.Levels.Select(at => (at.AltitudeM, at.Refractivity, at.RefractivitySigma)),
                responses.Refractivity),
            Errors(
                "dry_temperature",
                run => run.Levels.Select(at => (at.AltitudeM, at.DryTemperatureK, at.DryTemperatureSigmaK)),
                responses.Temperature),
            others.Length);
    }

    /// <summary>The columns of the three operators, each scaled by its error's sigma.</summary>
    private sealed class Responses
    {
        public Responses(Recording recording, Sounding sounding, PhaseNoise noise)
        {
            ImpactGrid grid = new();
            grid.Lay(sounding.Place!.RadiusOfCurvatureM, Resolution.Points(RetrievalMode.Geometric));
            InversionResponse inversion = new(recording, sounding, grid);
            foreach (GridSeries bendingRad in new BendingResponse(recording, sounding, noise, grid).Columns())
            {
                (double[] refractivity, double[] temperatureK) = inversion.To(bendingRad);
                Bending.Add([.. sounding.Bending.Select(ray => bendingRad.At(grid.Position(ray.ImpactHeightM)))]);
                Refractivity.Add(refractivity);
                Temperature.Add(temperatureK);
            }

            Bending.AddRange(Rounding([.. sounding.Bending.Select(ray => ray.BendingRad)], Quantiser.FromBending,
                Quantiser.ToBending));
            double[] coded = [.. sounding.Levels.Select(at => at.Refractivity)];
            foreach (double[] rounding in Rounding(coded, Quantiser.FromRefractivity, Quantiser.ToRefractivity))
            {
                Refractivity.Add(rounding);
                Temperature.Add(inversion.TemperatureK(rounding, 0));
            }
        }

        public List<double[]> Bending { get; } = [];

        public List<double[]> Refractivity { get; } = [];

        public List<double[]> Temperature { get; } = [];

        /// <summary>Each level's own error, even over one step of the packet's code.</summary>
        private static IEnumerable<double[]> Rounding(double[] values, Func<double, int, int> encode, Func<int, int,
            double> decode) =>
            values.Select((value, level) =>
            {
                int code = encode(value, 0);
                double[] column = new double[values.Length];
                column[level] = (decode(code + 1, 0) - decode(code, 0)) / Math.Sqrt(12);
                return column;
            });
    }
}
