using System.Runtime.InteropServices;
using System.Xml.Linq;
using Edge.Formats;
using Edge.Hil.Nano;

namespace Edge.Cli.Tests.Boards;

/// <summary>Targets that are missing, silent or dead. Shell scripts stand in for the firmware.</summary>
public sealed class ProcessTests : IDisposable
{
    private static readonly string Native = RuntimeInformation.OSArchitecture == Architecture.Arm64 ? "linux-arm64" : "linux-x64";
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly ScratchFolder _folder = new();

    private string Sleeper => $"echo $$ >'{_folder["new"]}'; mv '{_folder["new"]}' '{_folder["pid"]}'; exec sleep 600";

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void AFirmwareThatDiesIsOneErrorWithItsLastWords()
    {
        (Outcome outcome, XElement report) =
            Rig.Hil("--target", Native, "--firmware", _folder.Script("mock", "echo out of luck >&2; exit 3"));

        outcome.FailedOn(Native, "mock ended with status 3 (out of luck); last heard: nothing");
        Assert.Equal((1, 0, 1, 0), report.Totals());
    }

    [Fact]
    public void ASilentFirmwareTimesOutAndIsEnded()
    {
        EdgeRo.Run("command", "ping", "--target", Native, "--timeout", "5", "--firmware", _folder.Script("mock", Sleeper))
            .FailedOn(Native, "no start came in 5 s; last heard: nothing");
        Assert.True(HasEnded(ChildId()));
    }

    [Fact]
    public void AFirmwareThatTakesNoInputTimesOut()
    {
        // The start event of a power-on.
        File.WriteAllBytes(_folder["start"], new MockBoard().Booted().Inbox.Take(TimeSpan.Zero)!.Value.Packet.Bytes);
        string mock = _folder.Script("mock", $"stty -F \"$2\" raw -echo; cat '{_folder["start"]}' >\"$2\"; {Sleeper}");
        string recording = _folder.Put("a.nc", Rig.Setting);

        EdgeRo.Run("replay", recording, "--out", _folder["out"], "--target", Native, "--timeout", "5", "--firmware", mock)
            .FailedOn(recording, "the board took no more input in 5 s; last heard: started, cause PowerOn");
    }

    [Fact]
    public void AFirmwareDoesNotOutliveARigThatIsKilled()
    {
        Needs.Program("setpriv");
        string mock = _folder.Script("mock", Sleeper);
        using ChildProcess rig =
            Tool.Start([.. EdgeRo.Apart($"TMPDIR={_folder.Path}"), "command", "ping", "--target", Native, "--firmware", mock]);
        int child = ChildId();
        Assert.False(HasEnded(child));

        Assert.True(rig.Send(UnixSignal.Kill));
        Assert.True(SpinWait.SpinUntil(() => HasEnded(child), Patience));
    }

    [Fact]
    public void AnImageThatQemuRefusesIsReportedInItsWords()
    {
        Needs.Program("qemu-system-arm");
        using (FileStream tooLarge = File.Create(_folder["image"]))
        {
            tooLarge.SetLength(64 << 20);
        }

        EdgeRo.Run("command", "ping", "--target", "cortex-m7", "--firmware", _folder["image"])
            .FailedOn("cortex-m7", "Could not load kernel");
    }

    [Theory]
    [InlineData("linux-x64")]
    [InlineData("cortex-m7")]
    public void AMissingImageSaysHowToBuildItAndNothingIsWritten(string target)
    {
        EdgeRo.Run("replay", "a.nc", "--out", _folder["out"], "--target", target, "--firmware", _folder.Path)
            .FailedOn(target, "make firmware");
        Assert.False(Directory.Exists(_folder["out"]));
    }

    [Fact]
    public void TheInterpreterIsSkippedWithoutItsSettings()
    {
        string[] unset = EdgeRo.Apart($"{NanoClrSettings.InterpreterVariable}=");
        Outcome outcome = Tool.Run([.. unset, "hil", "--target", "nanoclr,host", "--runs", "1", "--junit", _folder["junit.xml"]]);

        Assert.Contains("skipped: EDGE_RO_NANOCLR", outcome.Quietly().Output);
        Assert.Equal((3, 0, 0, 1), XElement.Load(_folder["junit.xml"]).Totals());
    }

    [Fact]
    public void AnUnreadableRecordingIsAnErrorAndItsNameStaysText()
    {
        string path = _folder["<a&>.nc"];
        File.WriteAllText(path, "junk");
        (Outcome outcome, XElement report) = Rig.Hil(path, _folder.Put("b.nc", Rig.Setting), "--target", "host");

        Assert.Equal((1, (3, 0, 1, 0)), (outcome.ExitCode, report.Totals()));
        Assert.Equal(path, (string?)report.Descendants("error").Single().Parent!.Attribute("name"));
    }

    [Fact]
    public void ACharacterThatXmlCannotHoldIsReplaced() => Assert.EndsWith(
        "a\uFFFD", (string?)Rig.Hil("--target", $"serial:{_folder["a\u0001"]}").Report.Element("testsuite")!.Attribute("name"));

    // One whose parent was killed may stay a zombie, if nobody adopts it.
    private static bool HasEnded(int id)
    {
        try
        {
            return File.ReadAllText($"/proc/{id}/stat").Split(") ")[^1][0] == 'Z';
        }
        catch (IOException)
        {
            return true;
        }
    }

    private int ChildId()
    {
        Assert.True(SpinWait.SpinUntil(() => File.Exists(_folder["pid"]), Patience));
        return int.Parse(File.ReadAllText(_folder["pid"]), null);
    }
}
