using Edge.Physics;
using Edge.Retrieval;

namespace Edge.Formats.Recordings;

/// <summary>Picks, from the signals that a file lists, the pair that the retrieval will use.</summary>
internal static class CarrierChoice
{
    // From below GPS L5 to above NavIC's S band.
    public const double LowestHz = 1.1e9;
    public const double HighestHz = 2.6e9;

    // BeiDou B1I and GLONASS G1 are 44 MHz apart and one band for our purpose; L2 and L5, at 51 MHz, are two.
    private const double BandHz = 48e6;

    // Larger magnitudes are fill values that the file does not declare.
    private const double MaxPhaseM = 1e12;
    private const double MaxSnrVv = 1e6;

    /// <summary>The best signal of the highest band, and the best below it. The second may be without data.</summary>
    public static (CarrierTrack First, CarrierTrack Second) BestPair(IReadOnlyList<CarrierTrack> signals)
    {
        foreach (CarrierTrack signal in signals)
        {
            BlankOutside(signal.ExcessPhaseM, -MaxPhaseM, MaxPhaseM);
            BlankOutside(signal.PhaseModelM, -MaxPhaseM, MaxPhaseM);
            BlankOutside(signal.SnrVv, 0, MaxSnrVv);
        }

        CarrierTrack[] tracked = [.. signals.Where(signal => Array.Exists(signal.ExcessPhaseM, double.IsFinite))];
        CarrierTrack[] usable = Array.FindAll(tracked, IsPlausible);
        double topHz = usable.Length > 0 ? usable.Max(signal => signal.FrequencyHz) : 0;
        CarrierTrack? first = Best(usable.Where(signal => signal.FrequencyHz > topHz - BandHz));
        CarrierTrack? second = Best(usable.Where(signal => signal.FrequencyHz <= topHz - BandHz));
        if (first is not null && second is not null)
        {
            return (first, second);
        }

        if (Array.Find(tracked, signal => !IsPlausible(signal)) is { } odd)
        {
            throw new InputException(double.IsNaN(odd.FrequencyHz)
                ? "a carrier's frequency is missing"
                : $"a carrier frequency of {odd.FrequencyHz:G9} Hz is implausible: GNSS signals lie between 1.1 and 2.6 GHz");
        }

        if (first is null || signals.Any(signal => IsPlausible(signal) && signal.FrequencyHz >= topHz + BandHz))
        {
            throw new InputException("no first-carrier phase: every value is missing");
        }

        second = signals.FirstOrDefault(signal => IsPlausible(signal) && signal.FrequencyHz <= topHz - BandHz);
        if (second is null && usable.Length > 1)
        {
            throw new InputException($"the carrier frequencies are implausible: all are near {topHz / 1e6:G6} MHz");
        }

        int samples = first.ExcessPhaseM.Length;
        return (first, second ?? new CarrierTrack(Math.Min(Carriers.L2Hz, topHz - BandHz), Missing(samples), Missing(samples)));
    }

    public static double[] Missing(int samples)
    {
        double[] values = GC.AllocateUninitializedArray<double>(samples);
        Array.Fill(values, double.NaN);
        return values;
    }

    private static bool IsPlausible(CarrierTrack signal) => signal.FrequencyHz is >= LowestHz and <= HighestHz;

    private static CarrierTrack? Best(IEnumerable<CarrierTrack> band) => band.ToArray() switch
    {
        [CarrierTrack only] => only,
        var several => several.MaxBy(Merit),
    };

    // Grows with the length of the track and, more slowly, with its strength.
    private static double Merit(CarrierTrack signal) => signal.ExcessPhaseM
        .Zip(signal.SnrVv, (phaseM, snrVv) => double.IsNaN(phaseM) ? 0 : Math.Log(double.IsNaN(snrVv) ? 2 : 2 + snrVv))
        .Sum();

    private static void BlankOutside(Span<double> values, double lowest, double highest)
    {
        foreach (ref double value in values)
        {
            value = value >= lowest && value <= highest ? value : double.NaN;
        }
    }
}
