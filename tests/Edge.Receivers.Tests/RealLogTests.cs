using Edge.Formats.Rinex;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Physics;
using Edge.Retrieval.Calibration;
using Edge.Retrieval.Geometry;
using MathNet.Numerics.LinearAlgebra;

namespace Edge.Receivers.Tests;

/// <summary>Logs of real receivers on the ground, against RTKLIB's decoder, NovAtel's own, and the geometry.</summary>
public sealed class RealLogTests
{
    [Theory]
    [InlineData("20230819-061342qlnav.nov", "nov", "2023/08/19", 30, 16)]
    [InlineData("gav_test2_rcvr1.dat", "nov", "2013/10/09", 436, 0)]
    [InlineData("oemv_200911218.gps", "nov", "2009/12/18", 46, 9)]
    [InlineData("log_0000.sbf", "sbf", "2025/04/01", 12, 34)]
    [InlineData("20230919-114418.ubx", "ubx", "2023/09/19", 36, 9)]
    [InlineData("gnss_1730.ubx", "ubx", "2025/08/28", 536, 4)]
    public void CodePhaseAndEphemeridesAgreeWithConvbin(string name, string format, string date, int epochs, int sets)
    {
        Reception ours = Read(name), theirs = Convbin(PathOf(name), format, date);

        (int signals, double codeM, double phaseCycles) = Agreement.OfObservations(theirs, ours);
        double share = sets > 0 ? Agreement.OfEphemerides(theirs, ours) : 0;

        Figures.Note($"{name}: {signals} of {ours.Epochs.Sum(epoch => epoch.Signals.Count)} signals, {codeM:F4} m, "
            + $"{phaseCycles:F4} cycle; {sets} of {ours.Ephemerides.DistinctBy(set => (set.Slot, set.Issue)).Count()} "
            + $"ephemerides, {share:E1}");
        Assert.Equal((epochs, epochs, sets), (theirs.Epochs.Count, ours.Epochs.Count, theirs.Ephemerides.Count));
        Assert.InRange(codeM, 0, 0.02);
        Assert.InRange(phaseCycles, 0, 0.02);

        // RINEX has twelve digits.
        Assert.InRange(share, 0, 1e-11);
    }

    [Fact]
    public void ANovAtelLogAgreesWithItsAsciiTwin()
    {
        Reception ours = Read("gav_test2_rcvr1.dat"), twin = AsciiTwin.Read(PathOf("gav_test2_rcvr1_decompressed.ASC"));

        (int signals, double codeM, double phaseCycles) = Agreement.OfObservations(twin, ours);
        double share = Agreement.OfEphemerides(twin, ours);

        Figures.Note($"{signals} signals, {codeM:F4} m, {phaseCycles:F4} cycle; {twin.Ephemerides.Count} ephemerides, {share:E1}");
        Assert.InRange(Math.Max(codeM, phaseCycles), 0, 0.001);

        // The twin has six digits of the clock.
        Assert.InRange(share, 0, 5e-6);
        Assert.Equal(twin.Positions, ours.Positions, (a, b) =>
            (a.Week, a.SecondS) == (b.Week, b.SecondS) && (a.PositionM - b.PositionM).Length < 1e-4);
    }

    /// <summary>This is the only check on real data of Galileo's pages from u-blox, which convbin does not read.</summary>
    [Theory]
    [InlineData("20230819-061342qlnav.nov")]
    [InlineData("log_0000.sbf")]
    [InlineData("20230919-114418.ubx")]
    [InlineData("gnss_1730.ubx")]
    public void TheRangesOfBothSystemsMeetInOnePlace(string name)
    {
        Reception heard = Read(name);
        HeardEpoch epoch = heard.Epochs[^1];
        (Ephemeris Set, double RangeM)[] ranges =
        [
            .. from set in heard.Ephemerides.Where(set => set.Healthy && set.Covers(epoch.Week, epoch.SecondS))
                .DistinctBy(set => set.Slot)
               join signal in epoch.Signals on $"{Reception.NameOf(set.Slot)} 1C" equals signal.Name
               select (set, signal.PseudorangeM),
        ];

        double[] residualsM = ResidualsM(epoch, ranges);

        int galileo = ranges.Count(range => Gnss.SystemOf(range.Set.Slot) == Gnss.Galileo);
        Figures.Note($"{name}: {ranges.Length - galileo} GPS and {galileo} Galileo satellites, {residualsM.Rms():F1} m RMS");
        Assert.True(galileo >= 3 && ranges.Length >= 7, $"{galileo} of {ranges.Length} satellites are Galileo's.");

        // The atmosphere and the relativistic clock term are left in.
        Assert.InRange(residualsM.Rms(), 0, 15);
    }

    private static string PathOf(string name) => Repository.Reference($"cases/receivers/{name}");

    private static Reception Read(string name) => Reception.Of(File.ReadAllBytes(PathOf(name)));

    private static Reception Convbin(string log, string format, string date)
    {
        using ScratchFolder folder = new();
        Tool.Printed("convbin", "-r", format, "-v", "3.04", "-f", "5", "-tr", date, "0:0:0", "-o", folder["obs"], "-n",
            folder["nav"], log);
        Reception heard = new();
        using FileStream observed = File.OpenRead(folder["obs"]);
        RinexObservations observations = new(observed);
        for (Epoch epoch = new(); observations.Next(epoch);)
        {
            heard.OnEpoch(epoch);
        }

        if (File.Exists(folder["nav"]))
        {
            using FileStream broadcast = File.OpenRead(folder["nav"]);
            RinexNavigation navigation = new(broadcast);
            for (Ephemeris set = new(); navigation.Next(set);)
            {
                heard.OnEphemeris(set);
            }
        }

        return heard;
    }

    /// <summary>Of a least-squares position and clock.</summary>
    private static double[] ResidualsM(HeardEpoch epoch, (Ephemeris Set, double RangeM)[] ranges)
    {
        const double RotationRadPerS = 7.2921151467e-5;
        (Vector3D atM, double clockM) = (default, 0);
        double[] residualsM = new double[ranges.Length];
        for (int round = 0; round < 8; round++)
        {
            double[][] design = new double[ranges.Length][];
            foreach ((int row, (Ephemeris set, double rangeM)) in ranges.Index())
            {
                TransmitterState state = new();
                set.Evaluate(epoch.Week, epoch.SecondS, state);
                set.Evaluate(epoch.Week, epoch.SecondS - (rangeM + state.ClockM) / Wgs84.LightSpeedMPerS, state);
                state.PositionM.Turn(-RotationRadPerS * (rangeM + state.ClockM - clockM) / Wgs84.LightSpeedMPerS);
                Vector3D lineM = atM - new Vector3D(state.PositionM.X, state.PositionM.Y, state.PositionM.Z);
                residualsM[row] = rangeM + state.ClockM - clockM - lineM.Length;
                design[row] = [lineM.X / lineM.Length, lineM.Y / lineM.Length, lineM.Z / lineM.Length, 1];
            }

            double[] step = [.. CreateMatrix.DenseOfRowArrays(design).Solve(CreateVector.DenseOfArray(residualsM))];
            (atM, clockM) = (atM + new Vector3D(step[0], step[1], step[2]), clockM + step[3]);
        }

        return residualsM;
    }
}
