using System.IO.Compression;
using System.Xml.Linq;
using Edge.Hil.Boards;

namespace Edge.Cli.Tests.Boards;

/// <summary>Receivers' logs through <c>hil</c>.</summary>
public sealed class LogRigTests : CommandTest
{
    private static readonly Lazy<byte[]> Log = new(() => new FlownPass(FlownPass.Quick with { RateHz = 10, QuietIntervalS = 10 }).Log);

    [Theory]
    [InlineData(TargetCatalogue.Host)]
    [InlineData(TargetCatalogue.LinuxX64)]
    [InlineData(TargetCatalogue.LinuxArm64)]
    [InlineData(TargetCatalogue.CortexM7)]
    public void ATargetGivesTheHostsProfilesFromLogsAndRecordingsInAnyOrder(string target)
    {
        Rig.Require(target);
        using (GZipStream packed = new(File.Create(Scratch["pass.gz"]), CompressionLevel.Fastest))
        {
            packed.Write(Log.Value);
        }

        // The second log ends in mid-message, with an occultation open.
        (Outcome outcome, XElement report) = Rig.Hil(
            Scratch["pass.gz"], Put("setting.nc", Setting), Put("cut.gps", Log.Value[..(Log.Value.Length * 9 / 10)]), "--target",
                target);

        outcome.Quietly();
        Assert.Equal((4, 0, 0, 0), report.Totals());
        Assert.Contains("pass.gz: the same as the host's: 2 profiles", outcome.Output);
        Assert.Contains("cut.gps: the same as the host's: 2 profiles", outcome.Output);
    }

    [Fact]
    public void ALogWithNothingToCompareIsNoPass()
    {
        Outcome outcome = EdgeRo.Run("hil", Put("short.gps", Log.Value[..30000]), "--target", "host");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Matches("short.gps: there is no occultation in this log: .*; 'edge-ro inspect'", Assert.Single(outcome.ErrorLines));
    }

    [Fact]
    public void FaultsOnAUsersLogAreRefused() => Assert.Contains(
        "pass.gps: a receiver's log can only be compared",
        EdgeRo.Run("hil", Put("pass.gps", Log.Value), "--target", "host", "--faults", "flip").Error);
}
