using System.Text;
using Edge.Formats.Profiles;
using Edge.Physics.Profiles;

namespace Edge.Formats.Tests.Profiles;

public class ReferenceCsvTests
{
    private const string Plain = "altitude_m,refractivity\n0,310.5\n1200,270.25\n";

    [Theory]
    [InlineData(Plain)]
    [InlineData("altitude_m,refractivity\n[m],N-units\n0,310.5\n1200,270.25\n")]
    [InlineData("refractivity,note,altitude_m\r270.25,\"a, b\",1200\r310.5,,0")]
    [InlineData("sep=;\r\nAltitude (m);REFRACTIVITY\r\n0;310,5\r\n;\r\n1.200;270,25\r\n")]
    [InlineData("Sounding of 1 March\n\naltitude_m\trefractivity\t\n 0 \t310,5\t\n1\u00A0200\t2,7025E+02\t\n")]
    [InlineData("\"altitude_m\", \"refractivity\"\n\"0\", \"310.5\"\n\"1,200\", \"270.25\"\n")]
    [InlineData("# altitude_m refractivity\n0.0e+00   3.105e+02\n  1.2e+03 2.7025e+02\n")]
    [InlineData("# altitude_m, refractivity, \"and more\naltitude_m,refractivity\n0,310.5\n# 6\" of rain\n6,NaN\n9,-9\n1200,270.25\n")]
    public void TheSameTableSavedInManyWaysGivesTheSameProfile(string text) => AssertPlain(Encoding.UTF8.GetBytes(text));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void EveryCommonEncodingIsRead(string name, bool marked)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        AssertPlain([.. marked ? encoding.Preamble : [], .. encoding.GetBytes("# Tromsø\n" + Plain)]);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("altitude_m,refractivity\nkm,N\n0,310\n1,270\n", "line 2: altitude_m is 'km'")]
    [InlineData("height,n\n0,300\n", "no header row")]
    [InlineData("altitude_m,refractivity\n", "no rows")]
    [InlineData("altitude_m,refractivity\n0,300\n", "fewer than two levels")]
    [InlineData("altitude_m,refractivity\n0,310,5\n", "line 2 has 3 fields")]
    [InlineData("altitude_m;refractivity\n0;310,5\n\n100;300.25\n", "line 4: refractivity is '300.25'")]
    [InlineData("altitude_m;refractivity\n0;310\n1.200;270\n", "line 3: '1.200' may have decimals or thousands")]
    [InlineData("altitude_m,refractivity,Refractivity\n0,1,2\n", "two columns")]
    public void WhatCannotBeReadOneWayIsRefusedWithItsLine(string text, string cause) =>
        Sample.AssertRefused(cause, () => ProfileCsv.Read(Encoding.UTF8.GetBytes(text)));

    [Fact]
    public void TablesPastALimitAreRefused()
    {
        Sample.AssertRefused("200,000 rows", () =>
            ProfileCsv.Read(Encoding.UTF8.GetBytes(Plain + new StringBuilder().Insert(0, "1,2\n", 200_000))));
        Sample.AssertRefused("line is longer", () => ProfileCsv.Read(Encoding.UTF8.GetBytes(Plain + new string(',', 100_000))));
    }

    [Fact]
    public void RandomProfilesComeBackFromTheWriter()
    {
        Random random = new(11);
        for (int trial = 0; trial < 50; trial++)
        {
            double[] altitudeM =
                [.. Enumerable.Range(-1, random.Next(2, 40)).Select(level => 3000 * (level + random.NextDouble() / 2))];
            ObservedProfile written = ProfileColumns.Join(
                altitudeM,
                Array.ConvertAll(altitudeM, z => 300 * Math.Exp(-z / 7000)),
                Array.ConvertAll(altitudeM, _ => random.Next(5) == 0 ? double.NaN : 200 + 99 * random.NextDouble()));
            ObservedProfile read = ProfileCsv.Read(Sample.Written(stream => ProfileCsv.WriteReference(stream, written)));
            Assert.Equal(
                [.. written.AltitudesM(), .. written.Refractivities(), .. written.DryTemperaturesK()],
                [.. read.AltitudesM(), .. read.Refractivities(), .. read.DryTemperaturesK()],
                (double a, double b) => a.Equals(b) || Math.Abs(b / a - 1) < 3e-7);
        }
    }

    [Fact]
    public void DamageGivesOnlyInputExceptions() =>
        Sample.AssertSurvivesDamage(Sample.Read("v1/reference.csv"), 1000, content => ProfileCsv.Read(content));

    private static void AssertPlain(byte[] content)
    {
        ObservedProfile profile = ProfileCsv.Read(content);
        Assert.Equal([0, 1200], profile.AltitudesM());
        Assert.Equal([310.5, 270.25], profile.Refractivities());
        Assert.Equal([double.NaN, double.NaN], profile.DryTemperaturesK());
    }
}
