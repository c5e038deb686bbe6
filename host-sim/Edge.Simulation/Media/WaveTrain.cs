namespace Edge.Simulation.Media;

/// <summary>A seeded sum of sines in height, of unit RMS. Amplitude grows with wavelength, as in the observed spectra.</summary>
internal sealed class WaveTrain
{
    private const int Count = 6;

    private readonly (double WavelengthM, double PhaseRad)[] waves = new (double, double)[Count];
    private readonly double amplitudePerM;

    public WaveTrain(double shortestM, double longestM, Draws draws)
    {
        for (int i = 0; i < Count; i++)
        {
            waves[i] = (shortestM * Math.Pow(longestM / shortestM, draws.Uniform(i, i + 1) / Count), draws.AngleRad());
        }

        amplitudePerM = Math.Sqrt(2 / waves.Sum(wave => wave.WavelengthM * wave.WavelengthM));
    }

    public double At(double heightM)
    {
        double sumM = 0;
        foreach ((double wavelengthM, double phaseRad) in waves)
        {
            sumM += wavelengthM * Math.Sin(Math.Tau * heightM / wavelengthM + phaseRad);
        }

        return amplitudePerM * sumM;
    }
}
