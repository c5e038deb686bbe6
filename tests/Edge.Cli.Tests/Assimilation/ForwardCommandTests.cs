namespace Edge.Cli.Tests.Assimilation;

public sealed class ForwardCommandTests : TableTest
{
    private const string Bending = "bending_rad";

    private string Rays => Scratch["out/bending.csv"];

    [Fact]
    public void ATableOfRefractivityGivesTheClosedFormInTheColumnsOfABendingFile()
    {
        string profile = PutProfile("air.csv", KnownAir.Exponential(200, 80e3));

        Forward(profile, "--latitude", "40").Quietly();

        double[] impactM = Column(Rays, "impact_parameter_m");
        Assert.Equal("impact_parameter_m,impact_height_m,bending_rad", File.ReadLines(Rays).First());
        Assert.Equal(KnownAir.Steps(2e3, 80e3, 200), Column(Rays, "impact_height_m"));
        Assert.InRange(KnownAir.Worst(Column(Rays, Bending), impactM.Select(KnownAir.ExponentialBendingRad)), 0, 2e-4);
    }

    [Fact]
    public void SuperRefractionIsAWarningAndTheRaysAboveItAreWritten()
    {
        Outcome outcome = Forward(PutProfile("air.csv", KnownAir.Ducted()));

        Passed(outcome);
        Assert.Contains("warning: super-refraction from 1", Assert.Single(outcome.ErrorLines));
        Assert.InRange(Column(Rays, "impact_height_m")[0], 3100, 3200);
    }

    [Fact]
    public void ABackgroundOfTheSameAirLeavesNoDepartureAndHasWeightsAndPlots()
    {
        string profile = PutProfile("air.csv", KnownAir.Eyre()), background = PutBackground("model.csv", KnownAir.Eyre(), ..);

        Forward(profile, "-b", background, "--weights", Scratch["weights.csv"], "--report", Scratch["page.html"]).Quietly();

        IEnumerable<double> shares =
            Column(Rays, "observed_minus_background_rad").Zip(Column(Rays, Bending), (departure, rad) => departure / rad);
        Assert.InRange(shares.Take(140).Average(Math.Abs), 0, 2e-3);
        Assert.Equal(5 * 120, Column(Scratch["weights.csv"], "per_temperature_rad_k").Count(double.IsFinite));
        Assert.Equal(4, File.ReadAllText(Scratch["page.html"]).Split("role=\"img\"").Length - 1);
    }

    [Fact]
    public void NoInputIsWrittenOverButAnEarlierOutputIs()
    {
        string profile = PutProfile("air.csv", KnownAir.Eyre()), beside = Scratch["air.bending.csv"];
        Outcome Into(string path) => EdgeRo.Run("forward", profile, "--radius", "6370000", "--out", path);

        Into(profile).FailedOn(profile, "not written over");
        Into(beside).Quietly();
        string first = File.ReadAllText(beside);
        Into(beside).Quietly();
        Assert.Equal(first, File.ReadAllText(beside));

        Put("air.bending.csv", "impact_parameter_m,impact_height_m,bending_rad,bending_sigma_rad\n");
        Into(beside).FailedOn(beside, "not written over");
    }

    [Fact]
    public void BadInputAndWrongUsageLeaveNoFile()
    {
        string good = PutProfile("air.csv", KnownAir.Eyre()), bad = Put("bad.csv", "altitude_m,refractivity\n0,300\n1000,x\n");

        Forward(bad).FailedOn(bad, "line 3");
        Forward(good, "-b", PutBackground("model.csv", KnownAir.Eyre(), ..), "--cross-section").FailedOn(good, "single column");
        Assert.Equal(2, EdgeRo.Run("forward", good, "--out", Rays).ExitCode);
        Assert.Equal(2, EdgeRo.Run("forward", good, "--radius", "6371", "--out", Rays).ExitCode);
        Assert.Equal(2, Forward(good, "--cross-section").ExitCode);
        Assert.Equal(2, Forward(good, "--report", Rays).ExitCode);
        Assert.False(File.Exists(Rays));
    }

    [Fact]
    public void UcarsRefractivityGivesBackUcarsBending()
    {
        EdgeRo.Run(
            "forward", Repository.Reference("data/profiles/atmPrf_C002.2007.274.03.31.G28_2007.3200_nc"), "--out", Rays).Quietly();

        double[] shares =
        [
            .. Column(Rays, "impact_height_m").Zip(Column(Rays, Bending), Column(Rays, "observed_bending_rad"))
                .Where(ray => ray.First is > 8e3 and < 25e3).Select(ray => ray.Second / ray.Third - 1),
        ];
        KnownAir.Note($"mean {shares.Average():E2}, mean size {shares.Average(Math.Abs):E2}");
        Assert.InRange(shares.Average(Math.Abs), 0, 1e-3);
    }

    [Fact]
    public void ASectionOfTheForecastIsTheSameFromEitherEndAndDiffersAcross()
    {
        string forecast = Repository.Reference("data/nwp/gfs.t12z.pgrbf120.2p5deg.grib2");
        double[] Along(string azimuthDeg)
        {
            Passed(
                Forward(
                    forecast,
                    "--latitude",
                    "40",
                    "--longitude",
                    "-60",
                    "--cross-section",
                    "--azimuth",
                    azimuthDeg,
                    "--levels",
                    "60"));
            return Column(Rays, Bending);
        }

        double[] northward = Along("0");

        Assert.InRange(KnownAir.Worst(northward, Column(Rays, "spherical_bending_rad")), 1e-3, 0.1);
        Assert.InRange(KnownAir.Worst(Along("180"), northward), 0, 1e-6);
        Assert.InRange(KnownAir.Worst(Along("90"), northward), 1e-3, 0.1);
    }

    private Outcome Forward(params string[] arguments) =>
        EdgeRo.Run(["forward", .. arguments, "--radius", "6370000", "--out", Rays]);
}
