using Edge.Physics;

namespace Edge.Simulation.Passes.Orbits;

/// <summary>Draws satellites in the planes of the real systems, with perturbations of the real sizes.</summary>
internal static class Constellations
{
    public static TrueSatellite[] Of(PassScenario scenario, PassCalendar calendar)
    {
        IEnumerable<TrueSatellite> System(
            int[] numbers, int planes, double tiltDeg, double eccentricity, Func<int, SignalPair> signalsOf)
        {
            char system = signalsOf(numbers[0]).System;
            var draws = new Draws(scenario.Seed, DrawStream.Orbits, system);
            double firstNodeRad = draws.AngleRad(), firstPhaseRad = draws.AngleRad();
            double Within(double size) => draws.Uniform(-size, size);
            for (int i = 0; i < numbers.Length; i++)
            {
                SignalPair signals = signalsOf(numbers[i]);
                double perigeeRad = draws.AngleRad();
                KeplerElements elements = new(
                    RootA: Math.Sqrt(signals.OrbitRadiusM + Within(1e3)), E: eccentricity * draws.Uniform(0.1, 1),
                    M0: firstPhaseRad + Math.Tau * i / numbers.Length + Within(0.1) - perigeeRad, DeltaN: draws.Uniform(3e-9, 5e-9),
                    Omega: perigeeRad, Omega0: firstNodeRad + Math.Tau * (i % planes) / planes,
                    OmegaDot: draws.Uniform(-8.5e-9, -5.5e-9),
                    I0: double.DegreesToRadians(tiltDeg + Within(1)), IDot: Within(5e-10),
                    Cuc: Within(5e-6), Cus: Within(1e-5), Crc: draws.Uniform(150, 350), Crs: Within(100),
                    Cic: Within(2e-7), Cis: Within(2e-7), Af0: Within(5e-4), Af1: Within(1e-11), Af2: 0);
                yield return new(scenario, calendar, new SatelliteId(system, numbers[i]), signals, elements.Rounded(system));
            }
        }

        static int[] From(int first, int count) => [.. Enumerable.Range(first, count)];
        return
        [
            .. scenario.Gps is { } gps ? System(From(1, 32), 6, 55, 0.02, _ => gps) : [],
            .. scenario.Galileo is { } galileo ? System([.. From(1, 12), .. From(25, 12)], 3, 56, 0.001, _ => galileo) : [],
            .. scenario.OtherSystems
                ? System(From(1, 12), 3, 64.8, 0.002, number => SignalPair.Glonass(GlonassChannel(number)))
                : [],
        ];
    }

    public static int GlonassChannel(int number) => number - 7;
}
