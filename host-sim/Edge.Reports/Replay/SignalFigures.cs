using Edge.Formats.Recordings;
using Edge.Ground.Signals;
using Edge.Reports.Pages;
using Edge.Reports.Plots;

namespace Edge.Reports.Replay;

/// <summary>The recording as the receiver gave it, before any repair.</summary>
internal static class SignalFigures
{
    // A step in time of this many usual steps is a gap, and the line is broken there.
    private const double GapSteps = 2.5;

    public static Html Panel(Recording recording, bool rising)
    {
        double[] timesS = recording.TimesS;
        double stepS = MedianStepS(timesS);

        Line Trace(string name, string colour, IEnumerable<double> values, float width = 1.1f)
        {
            Point[] points = Points(timesS, stepS, values);
            return new Line(points.Any(point => double.IsFinite(point.Y)) ? name : $"{name}: none", colour, points, width);
        }

        Line[] Both(Func<CarrierTrack, IEnumerable<double>> values, string secondColour, float secondWidth, float firstWidth) =>
        [
            Trace(Name(recording.Second), secondColour, values(recording.Second), secondWidth),
            Trace(Name(recording.First), Palette.Blue, values(recording.First), firstWidth),
        ];
        Html Figure(string caption, string quantity, Func<Line[]> make) => Chart.Figure(caption, $"{caption} against time.", () =>
        {
            Line[] lines = make();
            return new Chart(
                Axis.Linear("Time (s)", timesS),
                Axis.Linear(quantity, lines.SelectMany(line => line.Points).Select(point => point.Y).Append(0)),
                lines)
            {
                Height = 250,
            };
        });

        double[] apartM = [.. recording.First.ExcessPhaseM.Zip(recording.Second.ExcessPhaseM, (first, second) => first - second)];
        return Blocks.Panel(
            "Signal, as recorded",
            [
                Figure("Signal-to-noise ratio", "SNR (V/V)", () => Both(track => track.SnrVv, Palette.Orange, 1, 1)),
                Figure("Excess phase", "Excess phase (m)",
                    () => Both(track => FromTop(track.ExcessPhaseM, rising), Palette.PaleOrange, 5, 1.6f)),
                Figure("Phase difference", "Difference (m)",
                    () => [Trace("First carrier − second", Palette.Ink, FromTop(apartM, rising))]),
            ],
            $"{Words.Count(timesS.Length, "sample")} at {Words.Number(1 / stepS)} Hz. "
            + $"Each phase has an arbitrary offset, and is set to zero at its {(rising ? "last" : "first")} sample. "
            + "Their difference shows the ionosphere, cycle slips and the loss of the second carrier.");
    }

    public static Html MultipathPanel(Spectrogram spectrogram)
    {
        const double RangeDb = 35;
        Point least = new(spectrogram.StartS, -0.5 * spectrogram.BandHz);
        Point most = new(spectrogram.EndS, 0.5 * spectrogram.BandHz);
        Chart Make() =>
            new(Axis.Linear("Time (s)", [least.X, most.X]), Axis.Linear("Doppler less its mean (Hz)", [least.Y, most.Y]), [])
            {
                Width = 1080,
                Height = 300,
                Picture = new Raster([.. spectrogram.PowerDb.Select(column => Array.ConvertAll(column, db => 1 + db / RangeDb))],
                    least, most),
            };
        return Blocks.Panel(
            "Multipath",
            [Chart.Figure("Spectrogram of the first carrier", "Power against time and Doppler, in the troposphere.", Make)],
            "One ray is one line. Where the line splits or spreads, several rays arrive at once, and only wave optics can part them. "
            + $"Yellow is the strongest frequency of each moment, and dark blue is {Words.Number(RangeDb)} dB weaker. "
            + "5 Hz is about a kilometre of impact height.");
    }

    private static double MedianStepS(double[] timesS)
    {
        double[] stepsS = [.. timesS.Skip(1).Zip(timesS, (later, earlier) => later - earlier)];
        Array.Sort(stepsS);
        return stepsS.Length == 0 ? double.NaN : stepsS[stepsS.Length / 2];
    }

    private static string Name(CarrierTrack track) => $"{Words.Number(track.FrequencyHz / 1e6, 2)} MHz";

    /// <summary>Zero at the end of the track that lies above the atmosphere.</summary>
    private static IEnumerable<double> FromTop(double[] phaseM, bool rising)
    {
        double topM = rising ? phaseM.LastOrDefault(double.IsFinite) : phaseM.FirstOrDefault(double.IsFinite);
        return phaseM.Select(valueM => valueM - topM);
    }

    private static Point[] Points(double[] timesS, double stepS, IEnumerable<double> values)
    {
        List<double> times = new(timesS.Length), broken = new(timesS.Length);
        foreach ((double timeS, double value) in timesS.Zip(values))
        {
            if (times.Count > 0 && timeS - times[^1] > GapSteps * stepS)
            {
                times.Add(timeS);
                broken.Add(double.NaN);
            }

            times.Add(timeS);
            broken.Add(value);
        }

        return [.. Decimation.Keep([.. broken]).Select(index => new Point(times[index], broken[index]))];
    }
}
