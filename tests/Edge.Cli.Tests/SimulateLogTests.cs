using System.Globalization;
using System.Text.Json.Nodes;

namespace Edge.Cli.Tests;

public sealed class SimulateLogTests : CommandTest
{
    [Theory]
    [InlineData("novatel", ".gps", 0xAA)]
    [InlineData("septentrio", ".sbf", '$')]
    [InlineData("ublox", ".ubx", 0xB5)]
    [InlineData("rinex", ".obs", ' ')]
    public void EachReceiverHasItsLogAndTheProducts(string receiver, string ending, int firstByte)
    {
        string stem = $"sim_{receiver}_0007";

        EdgeRo.Run("simulate", "--receiver", receiver, "--minutes", "1", "--seed", "7", "--out", Out).Quietly();

        Assert.Equivalent(
            Array.ConvertAll([ending, ".nav", ".sp3", ".receiver.sp3", ".clk"], each => stem + each), Names(Out), strict: true);
        Assert.Equal(firstByte, File.ReadAllBytes(Path.Join(Out, stem + ending))[0]);
    }

    [Fact]
    public void EachTruthIsNamedAsItsProfileWillBe()
    {
        EdgeRo.Run("simulate", "--receiver", "ublox", "--minutes", "28", "--out", Out).Quietly();

        Assert.All(Directory.GetFiles(Out, "*.reference.json"), path =>
        {
            JsonNode truth = JsonNode.Parse(File.ReadAllText(path))!;
            DateTime utc = DateTimeOffset.Parse((string)truth["time_utc"]!, CultureInfo.InvariantCulture).UtcDateTime;
            Assert.Equal($"{utc:yyyyMMdd'T'HHmmss'Z'}_{(string)truth["transmitter"]!}.reference.json", Path.GetFileName(path));
            Assert.True(File.Exists(Path.ChangeExtension(path, "csv")));
        });
    }

    [Fact]
    public void ItReplacesItsOwnLogAndNoOther()
    {
        string[] command = ["simulate", "--receiver", "septentrio", "--minutes", "1", "--out", In];
        string mine = Put("sim_septentrio_0001.sbf", "mine");

        Outcome first = EdgeRo.Run(command);
        EdgeRo.Run(command);

        Assert.Contains("written as sim_septentrio_0001-2", first.Error);
        Assert.Equal("mine", File.ReadAllText(mine));
        Assert.Equal(2, Directory.GetFiles(In, "*.sbf").Length);
    }

    [Theory]
    [InlineData("--minutes 30", "'--minutes' needs '--receiver'")]
    [InlineData("--receiver ublox --scenario weak", "'--scenario' is for single recordings")]
    [InlineData("--receiver ublox --minutes 1441", "from 1 to 1440")]
    [InlineData("--receiver trimble", "septentrio")]
    public void OptionsThatDoNotFitAreRefused(string options, string cause)
    {
        Outcome outcome = EdgeRo.Run(["simulate", "--out", Out, .. options.Split(' ')]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error);
        Assert.False(Path.Exists(Out));
    }
}
