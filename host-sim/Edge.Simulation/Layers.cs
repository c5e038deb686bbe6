namespace Edge.Simulation;

/// <summary>Air that is moister or drier than its surroundings. A thick layer is two separate steps in humidity.</summary>
/// <param name="BottomM">Above sea level. Zero makes a boundary layer, which has no lower edge.</param>
/// <param name="Contrast">
/// Added to the log-odds of relative humidity, which so stays between 0 and 1: +1 turns 50 % into 73 %, and −2 into 12 %.
/// </param>
/// <param name="EdgeM">The depth in which an edge makes the middle 80 % of its change.</param>
internal sealed record MoistLayer(double BottomM, double TopM, double Contrast, double EdgeM = 200)
{
    private const double ScalesPerEdge = 4.394;

    public double ContrastAt(double altitudeM) => Contrast * ((BottomM > 0 ? Above(BottomM, altitudeM) : 1) - Above(TopM, altitudeM));

    private double Above(double edgeAltitudeM, double altitudeM) => Smooth.Step(ScalesPerEdge * (altitudeM - edgeAltitudeM) / EdgeM);
}

/// <summary>A cold cusp in the temperature, with an inversion above it.</summary>
internal sealed record SharpTropopause(double AltitudeM, double CoolingK = 4)
{
    private const double RoundingM = 50;
    private const double DepthBelowM = 2500;
    private const double DepthAboveM = 400;

    public double CoolingKAt(double altitudeM)
    {
        double reduced = (altitudeM - AltitudeM) / RoundingM;
        return CoolingK * Math.Exp(-RoundingM * (Smooth.Ramp(reduced) / DepthAboveM + Smooth.Ramp(-reduced) / DepthBelowM));
    }
}
