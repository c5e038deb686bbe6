using System.Numerics;

namespace Edge.Simulation;

/// <summary>Each part draws from its own stream, so changing one setting of a scenario leaves the rest as it was.</summary>
internal enum DrawStream
{
    Mixture,
    Start,
    Place,
    Orbits,
    Transmitter,
    Weather,
    GravityWaves,
    Ionosphere,
    Ripple,
    PhaseOffsets,
    FirstNoise,
    SecondNoise,
    Layers,
    MoistMixture,
    Clocks,
    ClockSolution,
    ReferenceOrbit,
    OtherLinks,
    ReferenceNoise,
    NavigationBits,
    HardKind = 100,
    Scintillation,
    Turbulence,
    ClockWander,
}

/// <summary>SplitMix64. <see cref="Random"/> would do, but its first draws from neighbouring seeds are correlated.</summary>
internal sealed class Draws(int seed, DrawStream stream, int variant = 0)
{
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    private ulong state = Mix(Mix(Mix((uint)seed + GoldenRatio) + (ulong)stream) + (uint)variant);

    /// <summary>From <paramref name="low"/> up to, but short of, <paramref name="high"/>.</summary>
    public double Uniform(double low, double high)
    {
        state += GoldenRatio;
        return low + (high - low) * Math.ScaleB(Mix(state) >> 11, -53);
    }

    /// <summary>Both ends included.</summary>
    public int Integer(int low, int high) => (int)Math.Floor(Uniform(low, high + 1.0));

    public bool Chance(double probability) => Uniform(0, 1) < probability;

    public T OneOf<T>(params ReadOnlySpan<T> choices) => choices[Integer(0, choices.Length - 1)];

    public double AngleRad() => Uniform(0, Math.Tau);

    /// <summary>Independent real and imaginary parts, each of unit variance (Box and Muller).</summary>
    public Complex ComplexNormal() => Complex.FromPolarCoordinates(Math.Sqrt(-2 * Math.Log(1 - Uniform(0, 1))), AngleRad());

    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
