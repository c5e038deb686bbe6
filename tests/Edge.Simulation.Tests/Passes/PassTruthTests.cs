using Edge.Formats.Orbits;
using Edge.Formats.Recordings;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Orbits;
using Edge.Numerics;
using Edge.Physics;
using Edge.Physics.Orbits;
using Edge.Physics.Profiles;
using Edge.Retrieval.Calibration;
using Edge.Retrieval.Geometry;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;
using Edge.Simulation.Passes.Orbits;

namespace Edge.Simulation.Tests.Passes;

/// <summary>The physics of a pass, against the payload's own ephemerides, ranges and retrieval.</summary>
public sealed class PassTruthTests
{
    private const double LightSpeed = Wgs84.LightSpeedMPerS;

    private static readonly PassScenario Brief = new() { Seed = 4, SettlingS = 10, ObservingS = 200 };

    [Theory]
    [InlineData(0, 0, 0.06, 0, 0.02e-3)]
    [InlineData(1, 0.8, 1.4, 0.5e-3, 1e-3)]
    public void BroadcastsErrAsMuchAsTheyAreToldTo(double scale, double leastM, double mostM, double leastMPerS, double mostMPerS)
    {
        SimulatedPass pass = new(Brief with { BroadcastError = scale, WeekEndsAtS = 100, NewEphemerisAtS = 150 });
        List<double> orbitM = [], clockMPerS = [];
        foreach ((BroadcastSet set, int issuedS) in pass.Broadcasts())
        {
            TrueSatellite truth = pass.Satellites.Single(each => each.Id == set.Satellite);
            double timeS = Math.Max(0, issuedS);
            double ClockErrorM(double atS) => Evaluate(pass, set, atS).ClockM - LightSpeed * truth.ClockS(atS);
            orbitM.Add((Of(Evaluate(pass, set, timeS).PositionM) - truth.EarthFixedM(timeS)).Length);
            clockMPerS.Add((ClockErrorM(timeS + 30) - ClockErrorM(timeS)) / 30);
        }

        Figures.Note($"{orbitM.Rms():F3} m, {1e3 * clockMPerS.Rms():F3} mm/s");
        Assert.Equal(3 * 56, orbitM.Count);
        Assert.InRange(orbitM.Rms(), leastM, mostM);
        Assert.InRange(clockMPerS.Rms(), leastMPerS, mostMPerS);
    }

    [Theory]
    [InlineData(false, (int)ClockKeeping.Stepped)]
    [InlineData(true, (int)ClockKeeping.OffTheSecond)]
    public void AnOccultationGivesBackItsAtmosphere(bool rising, int clock)
    {
        SimulatedPass pass =
            new(new() { BroadcastError = 0, Rising = rising, MostOccultations = 1, QuietIntervalS = 60, Clock = (ClockKeeping)clock });
        PassOccultation occultation = Assert.Single(pass.Occultations);

        Sounding sounding = Flight.Replay(Calibrate(pass, occultation));

        (double percent, double kelvin) = sounding.CoreError(occultation.Truth());
        Figures.Note($"{percent:F3} %, {kelvin:F3} K, {(sounding.TimeUtc - occultation.GrazingUtc).TotalSeconds:F3} s");
        Assert.InRange(percent, 0, 0.05);
        Assert.InRange(kelvin, 0, 0.2);
        Assert.Equal(rising, sounding.Place!.Rising);
        Assert.Equal(occultation.GrazingUtc, sounding.TimeUtc, TimeSpan.FromSeconds(0.05));
        Assert.Equal(occultation.Place.LatitudeDeg, sounding.Place.LatitudeDeg, 0.2);
        Assert.Equal(occultation.Place.LongitudeDeg, sounding.Place.LongitudeDeg, 0.3);
        Assert.Equal(occultation.Place.AzimuthDeg, sounding.Place.AzimuthDeg, 0.3);
    }

    [Fact]
    public void WithoutItsErrorsTheGravityIsTheFlightCodes()
    {
        TrueGravity gravity = new(new Draws(0, DrawStream.Orbits), error: 0);

        Assert.All<Vector3D>([new(0, 0, 6.8e6), new(4e6, -5e6, 2e6), new(-1e6, 3e6, -6e6)], atM =>
            Assert.InRange((gravity.AccelerationMPerS2(atM) - FlightGravityMPerS2(atM, null)).Length, 0, 1e-10));
    }

    [Fact]
    public void TheOrbitFeelsForcesThatTheFlightCodeDoesNotKnow()
    {
        SimulatedPass pass = new(new() { SettlingS = 3000, ObservingS = 0 });
        Vector3D spin = new(0, 0, Wgs84.RotationRadPerS);

        double unknownMPerS2 = Enumerable.Range(0, 60).Select(i =>
        {
            // The second difference over the integrator's steps, with its fourth-order term.
            double timeS = 50 * i;
            Vector3D Bend(double stepS) =>
                (pass.Orbit.EarthFixedAt(timeS + stepS).PositionM + pass.Orbit.EarthFixedAt(timeS - stepS).PositionM
                - 2 * pass.Orbit.EarthFixedAt(timeS).PositionM) / (stepS * stepS);
            (Vector3D atM, Vector3D velocityMPerS) = pass.Orbit.EarthFixedAt(timeS);
            Tides tides = new();
            tides.Select(WeekAndSecond(pass, timeS).Week, WeekAndSecond(pass, timeS).SecondS);
            Vector3D apparent = 2 * spin.Cross(velocityMPerS) + spin.Cross(spin.Cross(atM));
            return ((4 * Bend(5) - Bend(10)) / 3 + apparent - FlightGravityMPerS2(atM, tides)).Length;
        }).Rms();

        Figures.Note($"{unknownMPerS2:E1} m/s²");
        Assert.InRange(unknownMPerS2, 0.5e-6, 1.2e-6);
    }

    [Fact]
    public void TheIonosphereDelaysCodeAsMuchAsItAdvancesPhase()
    {
        SimulatedPass pass = new(Brief with { ThermalNoise = false, Rising = false, RateHz = 1, SlipsPerHour = 0 });
        PassSignal[][] both = [.. pass.Epochs().SelectMany(epoch => epoch.BySatellite())
            .Where(signals => signals.Length == 2 && signals[0].Satellite == pass.Occultations[0].Transmitter)];

        double[] codeM = [.. both.Select(pair => pair[1].PseudorangeM - pair[0].PseudorangeM)];
        double[] sumM = [.. both.Zip(codeM, (pair, partedM) => partedM + PhaseM(pair[1]) - PhaseM(pair[0]))];

        Assert.InRange(codeM.Min(), 1, 100);
        Assert.InRange(codeM.Max() - codeM.Min(), 1, 100);
        Assert.InRange(sumM.Max() - sumM.Min(), 0, 1e-4);
    }

    [Fact]
    public void NoiseFollowsTheCarrierToNoiseRatio()
    {
        PassScenario quiet = Brief with { MostOccultations = 0, SlipsPerHour = 0, SecondCn0DbHz = 35 };
        PassSignal[] Second(PassScenario scenario) =>
            [.. new SimulatedPass(scenario).Epochs().Take(60).SelectMany(epoch => epoch.Signals)
                .Where(each => each.Band > 1 && each.LockTimeS > 100)];

        (PassSignal First, PassSignal Second)[] pairs = [.. Second(quiet).Zip(Second(quiet with { ThermalNoise = false }))];

        // A phase-locked loop of 15 Hz.
        Assert.Equal(Math.Sqrt(15 / Math.Pow(10, 3.5)),
            pairs.Select(pair => Math.Tau * (pair.First.PhaseCycles - pair.Second.PhaseCycles)).Rms(), 0.007);
        Assert.Equal(1.26, pairs.Select(pair => pair.First.PseudorangeM - pair.Second.PseudorangeM).Rms(), 0.13);
    }

    [Fact]
    public void ThePreciseProductsHoldTheTruth()
    {
        SimulatedPass pass = new(Brief with { WeekEndsAtS = 100 });
        PreciseOrbits orbits = new();
        PreciseClocks clocks = new();
        MemoryStream Written(Action<Stream, SimulatedPass> write)
        {
            MemoryStream stream = new();
            write(stream, pass);
            stream.Position = 0;
            return stream;
        }

        Sp3.Read(Written(TrueProducts.WriteTransmitterOrbits), orbits);
        RinexClocks.Read(Written(TrueProducts.WriteClocks), clocks);
        PreciseOrbits own = new();
        Sp3.Read(Written(TrueProducts.WriteReceiverOrbit), own);

        Assert.All([0, 107.3, 210], timeS =>
        {
            (int week, double secondS) = WeekAndSecond(pass, timeS);
            (Vector3D positionM, Vector3D velocityMPerS) = own.At(Assert.Single(own.Satellites), week, secondS)!.Value;
            Assert.InRange((positionM - pass.Orbit.EarthFixedAt(timeS).PositionM).Length, 0, 1.5e-3);
            Assert.InRange((velocityMPerS - pass.Orbit.EarthFixedAt(timeS).VelocityMPerS).Length, 0, 0.2e-3);
            Assert.All(pass.Satellites, each =>
            {
                Assert.InRange((orbits.At(each.Id, week, secondS)!.Value.PositionM - each.EarthFixedM(timeS)).Length, 0, 1.5e-3);
                Assert.Equal(
                    LightSpeed * each.ClockS(timeS), clocks.Covering(each.Id, week, secondS, secondS)!.ClockM(week, secondS), 1e-4);
            });
        });
    }

    private static double PhaseM(PassSignal signal) => signal.PhaseCycles * signal.WavelengthM;

    private static Vector3D Of(Vector vector) => new(vector.X, vector.Y, vector.Z);

    private static Vector3D FlightGravityMPerS2(Vector3D atM, Tides? tides)
    {
        Vector positionM = new() { X = atM.X, Y = atM.Y, Z = atM.Z }, pull = new();
        new GravityField(1).Evaluate([positionM], [pull]);
        tides?.Add(positionM, pull);
        return Of(pull) - GravityField.GravitationalParameterM3PerS2 / Math.Pow(atM.Length, 3) * atM;
    }

    private static (int Week, double SecondS) WeekAndSecond(SimulatedPass pass, double timeS) =>
        ((int)(pass.Calendar.StartGpsS / PassCalendar.WeekS), pass.Calendar.StartGpsS % PassCalendar.WeekS + timeS);

    private static TransmitterState Evaluate(SimulatedPass pass, BroadcastSet set, double timeS)
    {
        (Ephemeris ephemeris, TransmitterState state) = (new(), new());
        (int week, double secondS) = WeekAndSecond(pass, timeS);
        SimulatedPass.Fill(ephemeris, set);
        ephemeris.Evaluate(week, secondS, state);
        return state;
    }

    /// <summary>Excess phase from the broadcast ephemeris, with the receiver's true orbit and clock.</summary>
    private static Recording Calibrate(SimulatedPass pass, PassOccultation occultation)
    {
        BroadcastSet set = pass.Broadcasts().Last(each => each.Set.Satellite == occultation.Transmitter).Set;
        (OrbitPoint Ends, double PhaseM) Vacuum(double timeS)
        {
            Vector3D receiverM = pass.Orbit.EarthFixedAt(timeS).PositionM;
            VacuumPath path = new();
            path.Trace(new() { X = receiverM.X, Y = receiverM.Y, Z = receiverM.Z }, Evaluate(pass, set, timeS));
            return (new(timeS, receiverM, Of(path.EmissionM)), path.PhaseM);
        }

        PassSignal[] Own(PassEpoch epoch) => [.. epoch.Signals.Where(each => each.Satellite == occultation.Transmitter)];
        PassEpoch[] epochs = [.. pass.Epochs()
            .Where(epoch => occultation.UnderWay.Contains(epoch.TimeS) && Own(epoch) is [{ HalfCycleUnknown: false }, ..])];
        CarrierTrack Track(int index, double frequencyHz)
        {
            double[] Series(Func<PassEpoch, PassSignal, double> value) =>
                [.. epochs.Select(epoch => Own(epoch) is var own && index < own.Length ? value(epoch, own[index]) : double.NaN)];
            return new(
                frequencyHz,
                Series((epoch, signal) => PhaseM(signal) - Vacuum(epoch.TimeS).PhaseM - LightSpeed * epoch.ClockAheadS),
                Series((_, signal) => Math.Sqrt(2 * Math.Pow(10, signal.Cn0DbHz / 10))));
        }

        return new()
        {
            StartGpsS = pass.Calendar.StartGpsS,
            TimesS = [.. epochs.Select(epoch => epoch.TimeS)],
            First = Track(0, occultation.Media.Signals.FirstHz),
            Second = Track(1, occultation.Media.Signals.SecondHz),
            Orbit = [.. Enumerable.Range((int)occultation.UnderWay.FromS - 4, (int)occultation.UnderWay.DurationS + 10)
                .Select(s => Vacuum(s).Ends)],
        };
    }
}
