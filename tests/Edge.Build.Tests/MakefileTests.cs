namespace Edge.Build.Tests;

/// <summary>None of these builds anything or reaches a board. A script stands in for nanoff.</summary>
public sealed class MakefileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("flash", 2, "BOARD is one of: linux-x64 linux-arm64 nucleo-h743zi esp32")]
    [InlineData("flash BOARD=pico", 2, "There is no board 'pico'")]
    [InlineData("flash BOARD=linux-x64 HOST=pi@board.invalid DRY_RUN=1", 0, "artifacts/firmware/linux-x64/edge-ro-payload")]
    [InlineData("flash BOARD=linux-arm64 DRY_RUN=1", 0, "is an aarch64 board")]
    [InlineData("flash BOARD=nucleo-h743zi DRY_RUN=1", 0, "artifacts/firmware/nucleo-h743zi/edge-ro.elf")]
    [InlineData("flash BOARD=esp32 DRY_RUN=1", 0, "--deploy --image artifacts/firmware/esp32/edge-ro.bin --address 0x1E0000")]
    [InlineData("flash BOARD=esp32 NANOFF=absent", 2, "dotnet tool install -g nanoff --version 2.5.162 --allow-roll-forward")]
    [InlineData("flash BOARD=esp32 NANOFF=false PORT=", 2, "name the board's USB port")]
    [InlineData("flash BOARD=esp32 NANOFF=false PORT=absent", 2, "plug the board in")]
    [InlineData("flash BOARD=esp32 NANOFF=false PORT=LICENSE IMAGE=absent", 2, "make firmware-esp32")]
    [InlineData("flash BOARD=esp32 NANOFF=false PORT=LICENSE IMAGE=LICENSE", 2, "could not install the interpreter")]
    [InlineData("help", 0, "make firmware-cortex-m7")]
    public void MakeSaysWhatItWouldDoOrWhatIsMissing(string arguments, int status, string said)
    {
        Outcome outcome = Make(arguments.Split(' '));
        Assert.Contains(said, outcome.Output + outcome.Error);
        Assert.Equal(status, outcome.ExitCode);
    }

    [Theory]
    [InlineData("2.5.162", false)]
    [InlineData("3.0.0", true)]
    public void TheEsp32GetsItsInterpreterAndThenTheImage(string nanoffVersion, bool warned)
    {
        string nanoff = _folder.Script("nanoff", $"echo \"$*\" >>'{_folder["calls"]}'; echo nanoff {nanoffVersion}");
        Outcome outcome = Make(
            "flash", "BOARD=esp32", $"NANOFF={nanoff}", $"PORT={nanoff}", "IMAGE=LICENSE", "ESP32_TARGET=ESP32_REV0");

        string board = $"--target ESP32_REV0 --serialport {nanoff}";
        Assert.Equal((0, warned), (outcome.ExitCode, outcome.Error.Contains("meant for nanoff 2.5.162", StringComparison.Ordinal)));
        Assert.Equal(
            ["--version", $"{board} --update --fwversion 1.17.0.339", $"{board} --deploy --image LICENSE --address 0x1E0000"],
            File.ReadAllLines(_folder["calls"]));
    }

    private static Outcome Make(params string[] arguments) =>
        Tool.Run(["env", "-u", "MAKEFLAGS", "-u", "BOARD", "-u", "HOST", "-u", "DRY_RUN", Needs.Program("make"), .. arguments]);
}
