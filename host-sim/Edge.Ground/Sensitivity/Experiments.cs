using Edge.Formats.Recordings;
using Edge.Ground.Humidity;
using Edge.Physics;
using Edge.Physics.Air;
using Edge.Physics.Interpolation;
using Edge.Physics.Profiles;
using Edge.Retrieval;

namespace Edge.Ground.Sensitivity;

/// <summary>What is spoiled.</summary>
internal enum Fault
{
    /// <summary>Without self-calibration, and with pressure from the top as the payload has it. In mm/s.</summary>
    DopplerBias,

    /// <summary>The same, integrated from the unspoiled temperature at the boundary, as de Groot (2008, 4.4) does.</summary>
    DopplerBiasBounded,

    DopplerBiasSelfCalibrated,

    /// <summary>Of the temperature at the boundary (4.5), in K.</summary>
    BoundaryValue,

    /// <summary>The impact height below which the second carrier is not used (4.3), in km.</summary>
    SecondCarrierLoss,
}

internal readonly record struct Perturbation(Fault Fault, double Size);

/// <summary>The sizes of the faults to try. The usual ones include de Groot's.</summary>
internal sealed record Experiments
{
    public IReadOnlyList<double> DopplerBiasesMmPerS { get; init; } = [0.05, 0.1, 0.15, 0.2, 0.25, 0.5, 1, 5];

    public IReadOnlyList<double> BoundaryErrorsK { get; init; } = [-5, -2, 2, 5];

    public IReadOnlyList<double> SecondCarrierLossesKm { get; init; } = [15, 22.5, 30, 40];

    public double BoundaryM { get; init; } = BoundaryRetrieval.UsualBoundaryM;

    /// <summary>
    /// For each trial, spoiled less unspoiled dry temperature by altitude; null if the payload rejects the spoiled occultation.
    /// </summary>
    /// <exception cref="InputException">The payload rejects it unspoiled, or it does not reach down to the boundary.</exception>
    public IReadOnlyList<(Perturbation Trial, Polyline? ChangeK)> Run(Recording recording, RetrievalMode mode)
    {
        TrialPayload plain = new(mode);
        TrialPayload calibrating = new(mode, SelfCalibration: true);
        Sounding unspoiled = plain.Retrieve(recording);
        if (unspoiled.Levels[0].AltitudeM >= BoundaryM)
        {
            throw new InputException($"its profile ends at {unspoiled.Levels[0].AltitudeM:F0} m, above the boundary");
        }

        Polyline plainK = Temperature(unspoiled);
        Polyline calibratedK = Temperature(calibrating.Retrieve(recording));
        double boundaryK = plainK.Linear(BoundaryM);
        Polyline boundedK = Bounded(unspoiled, boundaryK);
        List<(Perturbation, Polyline?)> changes = [];
        void Add(Fault fault, double size, Sounding? spoiled, Func<Sounding, Polyline> temperatureK, Polyline beforeK) =>
            changes.Add((new Perturbation(fault, size), spoiled is null ? null : Change(temperatureK(spoiled), beforeK)));

        foreach (double bias in DopplerBiasesMmPerS)
        {
            Recording drifting = WithDopplerBias(recording, bias / 1e3);
            Sounding? spoiled = plain.TryRetrieve(drifting);
            Add(Fault.DopplerBias, bias, spoiled, Temperature, plainK);
            Add(Fault.DopplerBiasBounded, bias, spoiled, sounding => Bounded(sounding, boundaryK), boundedK);
            Add(Fault.DopplerBiasSelfCalibrated, bias, calibrating.TryRetrieve(drifting), Temperature, calibratedK);
        }

        foreach (double errorK in BoundaryErrorsK)
        {
            Add(Fault.BoundaryValue, errorK, unspoiled, sounding => Bounded(sounding, boundaryK + errorK), boundedK);
        }

        foreach (double lossKm in SecondCarrierLossesKm)
        {
            TrialPayload losing = plain with { LowestSecondCarrierM = (int)Math.Round(1e3 * lossKm) };
            Add(Fault.SecondCarrierLoss, lossKm, losing.TryRetrieve(recording), Temperature, plainK);
        }

        return changes;
    }

    /// <summary>An orbit or clock that drifts at a steady rate adds the same ramp to both phases.</summary>
    private static Recording WithDopplerBias(Recording recording, double biasMPerS)
    {
        double[] Ramped(double[] phaseM) => [.. phaseM.Zip(recording.TimesS, (value, timeS) => value + biasMPerS * timeS)];
        CarrierTrack Biased(CarrierTrack track) =>
            track with { ExcessPhaseM = Ramped(track.ExcessPhaseM), PhaseModelM = track.PhaseModelM is { } m ? Ramped(m) : null };
        return recording with { First = Biased(recording.First), Second = Biased(recording.Second) };
    }

    private static Polyline Temperature(Sounding sounding) =>
        Polyline.Of(sounding.Levels, level => level.AltitudeM, level => level.DryTemperatureK);

    private static Polyline Change(Polyline afterK, Polyline beforeK) => Polyline.Of(
        [.. beforeK.Points.Where(afterK.Covers)],
        altitudeM => altitudeM,
        altitudeM => afterK.Linear(altitudeM) - beforeK.Linear(altitudeM));

    private Polyline Bounded(Sounding sounding, double boundaryK)
    {
        RefractivityInterpolator column = new(sounding.Levels, new MoistSettings { LatitudeDeg = sounding.Place!.LatitudeDeg });
        Polyline pressureHpa = BoundaryRetrieval.Descend(column, BoundaryM, new Estimate(boundaryK, 0)).PressureHpa;
        return Polyline.Of(
            [.. sounding.Levels.Select(level => level.AltitudeM).Where(altitudeM => altitudeM < BoundaryM).Append(BoundaryM)],
            altitudeM => altitudeM,
            altitudeM => MoistAir.DryCoefficient * pressureHpa.Exponential(altitudeM) / column.At(altitudeM));
    }
}
