using Edge.Firmware.Linux.Board;
using Edge.Link.Control;

namespace Edge.Firmware.Linux.Tests;

public sealed class CommandLineTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("", "--receiver")]
    [InlineData("--receiver -", "--downlink")]
    [InlineData("--receiver - --downlink", "--downlink")]
    [InlineData("--receiver --downlink -", "--")]
    [InlineData("--receiver - --downlink - --fast", "--fast")]
    [InlineData("--receiver - --downlink - --channels 17", "from 1 to 16")]
    [InlineData("--receiver - --downlink - --channels 2 --channels 3", "--channels")]
    [InlineData("--receiver - --downlink - --baud fast", "'fast'")]
    [InlineData("--receiver - --downlink - --receiver-baud 5", "from 50 to")]
    [InlineData("--receiver - --downlink - --store-profiles 5", "needs --store")]
    [InlineData("--receiver - --downlink - --led 17", "CHIP:LINE")]
    public void WrongUsageIsStatusTwoAndOneLine(string arguments, string cause) => AssertRefused(arguments, 2, cause);

    [Theory]
    [InlineData("--receiver absent --downlink kept", "absent: No such file")]
    [InlineData("--receiver . --downlink kept", "is a folder")]
    [InlineData("--receiver kept --downlink absent/out", "absent/out: No such file")]
    [InlineData("--receiver kept --downlink /dev/full", "No space left")]
    [InlineData("--receiver kept --downlink ./kept", "the downlink is the input file")]
    [InlineData("--receiver kept --downlink - >>kept", "the downlink is the input file")]
    [InlineData("--receiver - --downlink kept <kept", "the downlink is the input file")]
    [InlineData("--receiver - --downlink kept <&-", "standard input: is closed")]
    [InlineData("--receiver kept --downlink - --store kept", "the store is the input file")]
    [InlineData("--receiver - --downlink new --store new", "the downlink is the store")]
    [InlineData("--receiver - --downlink kept --store .", "regular file")]
    public void AFileThatCannotBeUsedIsStatusOneAndOneLine(string arguments, string cause) => AssertRefused(arguments, 1, cause);

    [Theory]
    [InlineData("--help", "--store-profiles")]
    [InlineData("--version", @"^\d+\.\d+\.\d+\n$")]
    public void HelpAndVersionNeedNothingElse(string option, string pattern)
    {
        Outcome outcome = Published.Run([Published.Firmware(), option]);
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.Matches(pattern, outcome.Output);
    }

    [Fact]
    public void DefaultsAreEightChannelsAt115200Baud()
    {
        Options? given = null;
        Assert.Equal(0, CommandLine.Run(["--receiver", "@in", "--downlink=-"], options => given = options));
        Assert.Equal(new Options("@in", "-", 115200, 8) { StoreProfiles = 1024, ShuntMilliOhm = 100 }, given);
    }

    [Fact]
    public void AnAddressIsReadInDecimalOrHexAndNothingElseIs()
    {
        Random random = new(7);
        for (int i = 0; i < 500; i++)
        {
            DeviceAddress address = new(random.Next(300), random.Next(300));
            string text = i % 2 == 0 ? $"{address}" : $"{address.Controller}:0x{address.Number:X}";
            Assert.Equal(address, DeviceAddress.Parse(text));
            Assert.Null(DeviceAddress.Parse(text.Insert(random.Next(text.Length + 1), random.GetString(" -:/.g", 1))));
        }
    }

    private void AssertRefused(string arguments, int status, string cause)
    {
        byte[] kept = Uplink.Command(Opcode.Ping);
        File.WriteAllBytes(_folder["kept"], kept);
        Outcome outcome =
            Published.Run(["/bin/sh", "-c", $"cd \"$1\" && exec \"$0\" {arguments}", Published.Firmware(), _folder.Path]);
        Assert.Contains(cause, Assert.Single(outcome.Error.TrimEnd().Split('\n')));
        Assert.Equal(status, outcome.ExitCode);
        Assert.Empty(outcome.Bytes);
        Assert.Equal(kept, File.ReadAllBytes(_folder["kept"]));
    }
}
