using System.Text.Json;
using Edge.Formats.Text;
using Edge.Ground.Validation;
using Edge.Physics.Interpolation;
using Edge.Physics.Profiles;

namespace Edge.Ground.Sensitivity;

/// <summary>The change of dry temperature by trial and height, pooled over occultations.</summary>
internal sealed class Effects
{
    public const string Header =
        "fault,unit,size,altitude_m,count,temperature_change_mean_k,temperature_change_sd_k,temperature_change_rms_k";

    private const double StepM = 200;
    private const int Levels = 201;

    private readonly Dictionary<Perturbation, Moments[]> _changesK = [];

    public int Occultations { get; private set; }

    /// <summary>How often the payload rejected a spoiled occultation.</summary>
    public int Rejections { get; private set; }

    public IEnumerable<Perturbation> Trials => _changesK.Keys.OrderBy(trial => (trial.Fault, trial.Size));

    public static string Unit(Fault fault) =>
        fault switch { Fault.BoundaryValue => "K", Fault.SecondCarrierLoss => "km", _ => "mm/s" };

    public void Add(IEnumerable<(Perturbation Trial, Polyline? ChangeK)> changes)
    {
        Occultations++;
        foreach ((Perturbation trial, Polyline? changeK) in changes)
        {
            _changesK.TryAdd(trial, new Moments[Levels]);
            Rejections += changeK is null ? 1 : 0;
            for (int level = 0; level < Levels && changeK is { Points.Length: > 0 }; level++)
            {
                _changesK[trial][level].Add(changeK.Covers(level * StepM) ? changeK.Linear(level * StepM) : double.NaN);
            }
        }
    }

    /// <summary>Every 200 m to 40 km, where there is a change to tell.</summary>
    public IEnumerable<(double AltitudeM, Moments ChangeK)> ByHeight(Perturbation trial) =>
        _changesK[trial].Select((changeK, level) => (level * StepM, changeK)).Where(level => level.changeK.Count > 0);

    /// <summary>The mean within 200 m of a height, as de Groot takes it; NaN if no profile reaches it.</summary>
    public double MeanK(Perturbation trial, double altitudeM) =>
        Moments.Of(ByHeight(trial).Where(level => Math.Abs(level.AltitudeM - altitudeM) <= StepM)
            .Select(level => level.ChangeK.Mean)).Mean;

    public double RmsK(Perturbation trial, HeightBand band) => Moments.Of(
        ByHeight(trial).Where(level => level.AltitudeM >= band.BottomM && level.AltitudeM <= band.TopM)
            .Select(level => level.ChangeK.Rms)).Rms;

    /// <summary>Without self-calibration: the slope through zero that fits the small biases, K per mm/s; NaN without any.</summary>
    public double KelvinPerMmPerS(double altitudeM)
    {
        // A larger one looks like noise to the optimisation, which then leans on the climatology and hides a part of it.
        const double LargestLinearMmPerS = 0.5;
        Perturbation[] trials = [.. Trials.Where(trial =>
            trial.Fault == Fault.DopplerBias && Math.Abs(trial.Size) <= LargestLinearMmPerS
                && double.IsFinite(MeanK(trial, altitudeM)))];
        return trials.Sum(trial => trial.Size * MeanK(trial, altitudeM)) / trials.Sum(trial => trial.Size * trial.Size);
    }

    public void WriteCsv(Stream stream)
    {
        using TableWriter table = new(stream, Header);
        foreach (Perturbation trial in Trials)
        {
            string[] labels = [JsonNamingPolicy.SnakeCaseLower.ConvertName(trial.Fault.ToString()), Unit(trial.Fault)];
            foreach ((double altitudeM, Moments changeK) in ByHeight(trial))
            {
                table.WriteRow(labels, [trial.Size, altitudeM, changeK.Count, changeK.Mean, changeK.StandardDeviation, changeK.Rms]);
            }
        }
    }
}
