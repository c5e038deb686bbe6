using System.Text;
using Edge.Ground.Profiles;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;

namespace Edge.Ground.Tests.Profiles;

public sealed class ProfileReaderTests : FileTest
{
    private const string Aws1 = """
        netcdf aws { dimensions: impact = 2; level = 3;
        variables: double refTime; float refLatitude; float refLongitude; byte setting; double radiusOfCurvature; double undulation;
          double impactParameter(impact); double bendingAngle(impact); double optimizedBendingAngle(impact);
          float altitude(level); float orientation(level); double refractivity(level); double dryPressure(level);
          :occGnss = "R07"; :leo = "metopb";
        data: refTime = 1300017618; refLatitude = -12.5; refLongitude = 190; setting = 0; radiusOfCurvature = 6370000; undulation = 20;
          impactParameter = 6390000, 6380000; bendingAngle = 0.002, 0.007; optimizedBendingAngle = 0.003, 0.008;
          altitude = 20000, 10000, 0; orientation = -40, -45, _; refractivity = 20, 97, _; dryPressure = 5500, 27500, _; }
        """;

    private const string Aws2 = """
        netcdf aws { variables: double time; float reference_latitude; float reference_longitude; byte setting;
          :transmitter = "R07"; :receiver = "metopb";
        data: time = 1300017618; reference_latitude = -12.5; reference_longitude = -170; setting = 0;
        group: pre_Abel { dimensions: impact_parameter = 2;
          variables: double radius_of_curvature; double geoid_undulation; double impact_parameter(impact_parameter);
            double bending_angle(impact_parameter);
          data: radius_of_curvature = 6370000; geoid_undulation = 20;
            impact_parameter = 6380000, 6390000; bending_angle = 0.007, 0.002; }
        group: post_Abel { dimensions: altitude = 2;
          variables: float altitude(altitude); float orientation(altitude);
            double refractivity(altitude); double dry_pressure(altitude);
          data: altitude = 10000, 20000; orientation = 315, 320; refractivity = 97, 20; dry_pressure = 27500, 5500; } }
        """;

    [Theory]
    [InlineData(Aws1)]
    [InlineData(Aws2)]
    public void BothVersionsOfAwsAreRead(string cdl)
    {
        Tool.Printed("ncgen", "-4", "-o", Scratch["aws"], Put("cdl", cdl));
        ObservedProfile profile = ProfileSource.ReadOne(Scratch["aws"]);
        Assert.Equal((Noon, new GeoPoint(-12.5, -170), true, 315, 20),
            (profile.TimeUtc, profile.Place, profile.Rising, profile.AzimuthDeg, profile.UndulationM));
        Assert.Equal(("R07", "metopb"), ($"{profile.Transmitter}", profile.Receiver));
        Assert.Equal([(10e3, 0.007), (20e3, 0.002)], profile.Bending.Select(ray => (ray.ImpactHeightM, ray.BendingRad)));
        Assert.Equal([(10e3, 275), (20e3, 55)], profile.Levels.Select(level => (level.AltitudeM, level.DryPressureHpa)));
        Assert.Equal(220, profile.Levels[0].DryTemperatureK, 1e-9);
    }

    [Fact]
    public void DamagedNetCdfIsReadOrRefused()
    {
        Tool.Printed("ncgen", "-3", "-o", Scratch["aws"], Put("cdl", Aws1));
        SurvivesDamage(File.ReadAllBytes(Scratch["aws"]), 400, 1000, path => ProfileSource.ReadOne(path));
    }

    [Theory]
    [InlineData("03.02.G13", 3, 2, -21.872, 352.09)]
    [InlineData("03.31.G28", 3, 31, -53.016, 197.36)]
    public void RealCdaacProfilesAreConsistentInOurUnits(string stamp, int hour, int minute, double latitudeDeg, double azimuthDeg)
    {
        ObservedProfile profile =
            ProfileSource.ReadOne(Repository.Reference($"data/profiles/atmPrf_C002.2007.274.{stamp}_2007.3200_nc"));
        Assert.InRange((profile.RequireTime() - new DateTime(2007, 10, 1, hour, minute, 0)).TotalSeconds, 0, 150);
        Assert.Equal((stamp[^3..], false, SoundingQuality.Good), ($"{profile.Transmitter}", profile.Rising, profile.Quality));
        Assert.Equal(latitudeDeg, profile.RequirePlace().LatitudeDeg, 1e-3);
        Assert.Equal(azimuthDeg, profile.RequireAzimuthDeg(), 0.01);
        RefractivityLevel level = profile.Levels.First(each => each.AltitudeM > 15e3);
        Assert.Equal(level.Refractivity, 77.6 * level.DryPressureHpa / level.DryTemperatureK, 0.01);
        double impactM =
            (1 + 1e-6 * level.Refractivity) * (profile.RequireRadiusOfCurvatureM() + profile.UndulationM!.Value + level.AltitudeM);
        Assert.Contains(profile.Bending, ray => Math.Abs(ray.ImpactParameterM - impactM) < 0.5);
    }

    [Fact]
    public void TheRealRecordingHoldsTheProfileThatIsItsReference()
    {
        string folder = Repository.Reference("data/recorded");
        ObservedProfile[] found = [.. ProfileSource.Find(folder).Select(item => item.Read()).OfType<ObservedProfile>()];
        ObservedProfile stored = Assert.Single(found, profile => profile.Format == "ROPP layout");
        RefractivityLevel reference =
            Assert.Single(found, profile => profile.Format == "CSV").Levels.First(level => level.AltitudeM > 15e3);
        Assert.Equal(reference.Refractivity, stored.Levels.MinBy(level => Math.Abs(level.AltitudeM - reference.AltitudeM))
            .Refractivity, 0.5);
        Assert.NotEmpty(stored.RequireBending());
    }

    [Fact]
    public void APlainTableSaysWhatItLacks()
    {
        ObservedProfile profile = ProfileSource.ReadOne(Put("plain", "Refractivity;Altitude (m)\n20,5;20000\n;15000\n97;10000\n"));
        Assert.Equal([(10e3, 97), (20e3, 20.5)], profile.RequireLevels().Select(level => (level.AltitudeM, level.Refractivity)));
        Assert.Contains("has no time", Cause(() => profile.RequireTime()));
        Assert.Contains("has no bending", Cause(profile.RequireBending));
    }

    [Fact]
    public void CommentLinesGiveATableItsTimeAndPlace()
    {
        const string Text = "# time_utc: 2021-03-17T14:00:00+02:00\n# latitude_deg: 5\n# longitude_deg: 6\n# rising: TRUE\n"
            + "impact_parameter_m,impact_height_m,bending_rad\n6380000,10000,0.007\n6390000,20000,0.002\n";
        ObservedProfile profile = ProfileSource.ReadOne(Put("rays", Text));
        Assert.Equal(
            (Noon, new GeoPoint(5, 6), true, 6370e3), (profile.TimeUtc, profile.Place, profile.Rising, profile.RadiusOfCurvatureM));
        SurvivesDamage(Encoding.UTF8.GetBytes(Text), 300, 100, path => ProfileSource.ReadOne(path));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("Notes", "not a profile")]
    [InlineData("altitude_m,refractivity\n1,300\n30,4\n", "must be in metres")]
    [InlineData("# time_utc: 03/04/2021\naltitude_m,refractivity\n0,300\n900,270\n", "write it as")]
    public void ANamedFileThatIsNoProfileIsRefused(string text, string cause) =>
        Assert.Contains(cause, Cause(() => ProfileSource.ReadOne(Put("file", text))));
}
