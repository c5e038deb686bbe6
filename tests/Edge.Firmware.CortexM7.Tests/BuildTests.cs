using System.Runtime.Versioning;

namespace Edge.Firmware.CortexM7.Tests;

/// <summary>The link, the NUCLEO's image, which no emulator boots, and flashing.</summary>
public sealed class BuildTests
{
    private const string Firmware = "firmware/Edge.Firmware.CortexM7";
    private const string Objects = "artifacts/build/cortex-m7";

    [Theory]
    [InlineData(512, 1000, null)]
    [InlineData(900, 20, null)]
    [InlineData(900, 24, "FAST_RAM")]
    [InlineData(924, 0, "FAST_RAM")]
    public void TheLinkFailsWhenTheHeapAndItsGapsDoNotFit(int heapKiB, int gapKiB, string? fullRegion)
    {
        Needs.That(File.Exists(Path.Join(Repository.Root, Objects, "nucleo-h743zi.o")), "The firmware is not built.");
        using ScratchFolder folder = new();
        File.WriteAllText(folder["sizes.ld"], $"""
            channels = 1; largest_mode = 0; receiver_baud = 0; receiver_ring_bytes = 0; link_ring_bytes = 1; downlink_bytes = 1;
            store_bytes = 1; heap_bytes = {heapKiB}K; heap_gap_bytes = {gapKiB}K;
            """);

        (int status, string output, string error) = Tool.Run(
            "ld.lld", "-T", $"{Firmware}/Native/nucleo-h743zi.ld", "-T", folder["sizes.ld"], "-T", $"{Firmware}/Native/image.ld",
            $"{Objects}/nucleo-h743zi.o", $"{Objects}/startup.o", $"{Objects}/runtime.o", $"{Objects}/managed.o", "-o",
                folder["image"]);

        Assert.Equal(fullRegion is null, status == 0);
        Assert.Contains(fullRegion is null ? "" : $"will not fit in region '{fullRegion}'", output + error, StringComparison.Ordinal);
    }

    [Fact]
    public void TheNucleoImageLiesInFlashAndBeginsWithItsVectors()
    {
        const int Usart2Vector = 16 + 38, Usart3Vector = 16 + 39;
        FirmwareImage image = new(FirmwareImage.Nucleo);
        using ScratchFolder folder = new();
        Tool.Printed("arm-none-eabi-objcopy", "-O", "binary", image.Path, folder["flash"]);
        byte[] flash = File.ReadAllBytes(folder["flash"]);
        uint Vector(int number) => BitConverter.ToUInt32(flash, 4 * number);

        Assert.Equal(0x08000000u, image["vectors"]);
        Assert.InRange(flash.Length - image["flash_bytes"], 0, 64);
        Assert.InRange(Vector(0), 0x20000000u, 0x20020000u);
        Assert.Equal(image["reset"] | 1, Vector(1));
        Assert.Equal(image["on_receiver"] | 1, Vector(Usart2Vector));
        Assert.Equal(image["on_link"] | 1, Vector(Usart3Vector));
        Assert.InRange(image["vectors"] + flash.Length, 0, image["store_start"]);
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("CHANNELS=1 MODE=economy", "-economy-1ch")]
    [InlineData("PROFILES=32", "-wave-2ch-32p")]
    [InlineData("RECEIVER_BAUD=460800", "-wave-4ch-460800baud")]
    public void ADryRunPrintsTheCommandAndNeedsNoTool(string variables, string variant)
    {
        (int status, string output, string error) = Tool.Run(
        [
            "make", "-f", $"{Firmware}/firmware.mk", "flash-nucleo-h743zi", "DRY_RUN=1", "OPENOCD=absent",
            .. variables.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ]);

        Assert.Equal(0, status);
        Assert.Contains(
            "absent -f interface/stlink-dap.cfg -c 'transport select dapdirect_swd' -f target/stm32h7x.cfg "
                + "-c 'reset_config srst_only srst_nogate connect_assert_srst' "
                + $"-c 'program {{artifacts/firmware/nucleo-h743zi{variant}/edge-ro.elf}} verify reset exit'",
            output + error,
            StringComparison.Ordinal);
    }

    /// <summary>OpenOCD reads its scripts and ends before it looks for a board.</summary>
    [Fact]
    [UnsupportedOSPlatform("windows")]
    public void OpenOcdConnectsUnderResetAndKnowsOnlyTheFirstBank()
    {
        Needs.Program("openocd");
        using ScratchFolder folder = new();
        File.WriteAllText(folder["image"], "");
        File.WriteAllText(folder["openocd"], """
            #!/bin/bash
            openocd "${@:1:$#-2}" -c 'echo [reset_config]; echo "hla [using_hla]"; echo [flash banks]; shutdown'
            exit 1
            """);
        File.SetUnixFileMode(folder["openocd"], UnixFileMode.UserRead | UnixFileMode.UserExecute);

        string said = Tool.Run(
            "env", "DRY_RUN=0", $"OPENOCD={folder["openocd"]}", "bash", $"{Firmware}/flash-nucleo.sh", folder["image"]).Error;

        Assert.Matches("(?s)srst_nogate.*connect_assert_srst.*hla 0.*at 0x08000000", said);
        Assert.DoesNotContain("0x08100000", said, StringComparison.Ordinal);
    }

    /// <summary>A script stands in for OpenOCD, so that no board on this machine is touched.</summary>
    [Theory]
    [UnsupportedOSPlatform("windows")]
    [InlineData(null, 1, "is missing. On Debian: apt-get install openocd")]
    [InlineData("echo 'Error: open failed'; exit 1", 1, "No NUCLEO-H743ZI was found")]
    [InlineData("echo 'LIBUSB_ERROR_ACCESS'; echo 'Error: open failed'; exit 1", 1, "plugdev")]
    [InlineData("echo '** Verify Failed **'; exit 1", 1, "Verify Failed")]
    [InlineData("exit 0", 0, "Flashed and verified")]
    public void FlashingSaysWhatHappened(string? openOcdScript, int expectedStatus, string message)
    {
        Needs.Program("bash");
        using ScratchFolder folder = new();
        File.WriteAllText(folder["image"], "");
        if (openOcdScript is not null)
        {
            File.WriteAllText(folder["openocd"], $"#!/bin/sh\n{openOcdScript}\n");
            File.SetUnixFileMode(folder["openocd"], UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        (int status, string output, string error) = Tool.Run(
            "env", "DRY_RUN=0", $"OPENOCD={folder["openocd"]}", "bash", $"{Firmware}/flash-nucleo.sh", folder["image"]);

        Assert.Equal(expectedStatus, status);
        Assert.Contains(message, output + error, StringComparison.Ordinal);
    }
}
