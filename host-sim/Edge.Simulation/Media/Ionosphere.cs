namespace Edge.Simulation.Media;

/// <summary>Chapman F and E layers, and a screen of small irregularities.</summary>
internal sealed class Ionosphere
{
    public const double PlasmaConstantM3PerS2 = 40.308;

    private const double UnitDensityPerM3 = 1e12;
    private const double TaperDepthM = 100e3;

    private readonly Layer fLayer;
    private readonly Layer eLayer;
    private readonly double topM;
    private readonly WaveTrain ripple;
    private readonly double rippleRadHz2;

    /// <param name="topM">The density tapers to nothing here, below the receiver, so that both satellites are in a vacuum.</param>
    public Ionosphere(Scenario scenario, double topM)
    {
        this.topM = topM;
        var draws = new Draws(scenario.Seed, DrawStream.Ionosphere);
        double peakPerM3 = scenario.IonosphereStrength * UnitDensityPerM3;
        fLayer = new(peakPerM3, draws.Uniform(270e3, 350e3), draws.Uniform(50e3, 65e3));
        eLayer = new(peakPerM3 * draws.Uniform(0.03, 0.1), draws.Uniform(105e3, 112e3), draws.Uniform(7e3, 10e3));
        ripple = new(
            scenario.IonosphereRippleLongestM / 10, scenario.IonosphereRippleLongestM, new Draws(scenario.Seed, DrawStream.Ripple));
        rippleRadHz2 = scenario.IonosphereRippleRad * Math.Pow(scenario.Signals.FirstHz, 2);
    }

    public double ElectronsPerM3(double altitudeM) =>
        (fLayer.ElectronsPerM3(altitudeM) + eLayer.ElectronsPerM3(altitudeM)) * Taper(altitudeM);

    /// <summary>For the carrier's phase, in N-units: negative.</summary>
    public double Refractivity(double altitudeM, double frequencyHz) =>
        -1e6 * PlasmaConstantM3PerS2 * ElectronsPerM3(altitudeM) / (frequencyHz * frequencyHz);

    /// <summary>
    /// Irregularities lie along the path and not at its lowest point, so they act as a screen on rays of any height.
    /// </summary>
    public double RippleBendingRad(double impactHeightM, double frequencyHz) =>
        rippleRadHz2 / (frequencyHz * frequencyHz) * ripple.At(impactHeightM) * Taper(impactHeightM);

    private double Taper(double heightM) => Smooth.Taper((topM - heightM) / TaperDepthM);

    private readonly record struct Layer(double PeakPerM3, double PeakAltitudeM, double ScaleHeightM)
    {
        public double ElectronsPerM3(double altitudeM)
        {
            double reduced = (altitudeM - PeakAltitudeM) / ScaleHeightM;
            return PeakPerM3 * Math.Exp(0.5 * (1 - reduced - Math.Exp(-reduced)));
        }
    }
}
