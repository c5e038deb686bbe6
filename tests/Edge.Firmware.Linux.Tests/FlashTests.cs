namespace Edge.Firmware.Linux.Tests;

/// <summary>The only ssh on the path is a mock, which runs the board's commands here, on a scratch root.</summary>
public sealed class FlashTests : IDisposable
{
    private const string Folder = "firmware/Edge.Firmware.Linux";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void AnInstallPutsTheProgramAndUnitInPlaceAndKeepsTheSettings()
    {
        MockBoard();
        Assert.Contains("is running", Flash().Output);
        Assert.Equal(File.ReadAllBytes(Published.Firmware()), File.ReadAllBytes(_folder["root/usr/local/bin/edge-ro-payload"]));
        Assert.Contains("Type=notify", File.ReadAllText(_folder["root/etc/systemd/system/edge-ro-payload.service"]));
        Assert.Equal(["daemon-reload", "enable edge-ro-payload", "restart edge-ro-payload"], File.ReadAllLines(_folder["systemctl"]));

        string settings = _folder["root/etc/default/edge-ro-payload"];
        Assert.Contains("RECEIVER=", File.ReadAllText(settings));
        File.WriteAllText(settings, "mine");
        Assert.Equal(0, Flash().ExitCode);
        Assert.Equal("mine", File.ReadAllText(settings));
    }

    [Theory]
    [InlineData("ttyS0", "/dev/serial0")]
    [InlineData("ttyAMA10", "/dev/ttyAMA0")]
    public void TheFirstSettingsNameThePortOnTheHeadersPins(string primaryUart, string port)
    {
        MockBoard();
        Directory.CreateDirectory(_folder["root/dev"]);
        File.CreateSymbolicLink(_folder["root/dev/serial0"], primaryUart);

        Assert.Equal(0, Flash().ExitCode);
        Assert.Contains($"RECEIVER={port}\nDOWNLINK={port}\n", File.ReadAllText(_folder["root/etc/default/edge-ro-payload"]));
    }

    [Theory]
    [InlineData("ssh", null, "ssh is not installed")]
    [InlineData("ssh", "exit 255", "cannot reach pi@board.invalid")]
    [InlineData("uname", "echo armv7l", "pi@board.invalid is armv7l")]
    [InlineData("sudo", "exit 1", "sudo without a password")]
    [InlineData("systemctl", null, "has no systemd")]
    [InlineData("systemctl", "[ $1 != restart ]", "did not start")]
    public void WhatIsMissingIsNamed(string tool, string? behaviour, string cause)
    {
        MockBoard();
        Mock(tool, behaviour);
        Outcome outcome = Flash();
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error);
    }

    [Theory]
    [InlineData("HOST=pi@board.invalid DRY_RUN=1", 0, "pi@board.invalid is an aarch64 board")]
    [InlineData("DRY_RUN=0", 2, "make flash BOARD=linux-arm64 HOST=user@board")]
    [InlineData("HOST=-p22 DRY_RUN=1", 2, "HOST must be user@board")]
    public void ADryRunOrAMissingHostBuildsNothingAndCallsNobody(string variables, int status, string said)
    {
        MockBoard();
        Mock("ssh", $": > '{_folder["called"]}'");
        Outcome outcome = Published.Run(
            [Needs.Program("make"), "-B", "-f", $"{Folder}/firmware.mk", "flash-linux-arm64", .. variables.Split(' ')],
            ("PATH", _folder["bin"]));
        Assert.Contains(said, outcome.Output + outcome.Error);
        Assert.Equal((status, false), (outcome.ExitCode, File.Exists(_folder["called"])));
    }

    private Outcome Flash() => Published.Run(
        ["/bin/sh", $"{Folder}/deploy/flash.sh", Published.NativeBoard, Published.Firmware()],
        ("PATH", _folder["bin"]), ("HOST", "pi@board.invalid"), ("DESTDIR", _folder["root"]));

    private void MockBoard()
    {
        Directory.CreateDirectory(_folder["bin"]);
        foreach (string tool in "sh dirname find tar mktemp rm mv mkdir install sync getent uname readlink sed".Split(' '))
        {
            Mock(tool, $"exec {Needs.Program(tool)} \"$@\"");
        }

        Mock("ssh", "shift 3; exec sh -c \"$1\"");
        Mock("id", "echo 1000");
        Mock("sudo", "shift; \"$@\"");
        Mock("systemctl", $"echo \"$*\" >> '{_folder["systemctl"]}'");
    }

    private void Mock(string tool, string? behaviour)
    {
        string path = _folder["bin/" + tool];
        File.Delete(path);
        if (behaviour is not null && OperatingSystem.IsLinux())
        {
            File.WriteAllText(path, $"#!/bin/sh\n{behaviour}\n");
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }
    }
}
