using System.Runtime.Versioning;

namespace Edge.Firmware.CortexM7.Tests;

/// <summary>The link, the NUCLEO's image, which no emulator boots, and flashing.</summary>
public sealed class BuildTests
{
    private const string Firmware = "firmware/Edge.Firmware.CortexM7";
    private const string Objects = "artifacts/build/cortex-m7";

    [Theory]
    [InlineData(512 * 1024, 1000, null)]
    [InlineData(512 * 1024 + 1, 1000, "HEAP_RAM")]
    [InlineData(1000, 128 * 1024, "FAST_RAM")]
    public void TheLinkFailsWhenTheHeapOrTheStoreDoesNotFit(int heapBytes, int storeBytes, string? fullRegion)
    {
        Needs.That(File.Exists(Path.Join(Repository.Root, Objects, "nucleo-h743zi.o")), "The firmware is not built.");
        using ScratchFolder folder = new();
        File.WriteAllText(
            folder["sizes.ld"], $"channels = 1; largest_mode = 0; ring_bytes = 1; store_bytes = {storeBytes}; heap_bytes = {heapBytes};");

        (int status, string output, string error) = Tool.Run(
            "ld.lld", "-T", $"{Firmware}/Native/nucleo-h743zi.ld", "-T", folder["sizes.ld"], "-T", $"{Firmware}/Native/image.ld",
            $"{Objects}/nucleo-h743zi.o", $"{Objects}/startup.o", $"{Objects}/runtime.o", $"{Objects}/managed.o", "-o", folder["image"]);

        Assert.Equal(fullRegion is null, status == 0);
        Assert.Contains(fullRegion is null ? "" : $"will not fit in region '{fullRegion}'", output + error, StringComparison.Ordinal);
    }

    [Fact]
    public void TheNucleoImageLiesInFlashAndBeginsWithItsVectors()
    {
        const int Usart3Vector = 16 + 39;
        FirmwareImage image = new(FirmwareImage.Nucleo);
        using ScratchFolder folder = new();
        Tool.Printed("arm-none-eabi-objcopy", "-O", "binary", image.Path, folder["flash"]);
        byte[] flash = File.ReadAllBytes(folder["flash"]);
        uint Vector(int number) => BitConverter.ToUInt32(flash, 4 * number);

        Assert.Equal(0x08000000u, image["vectors"]);
        Assert.InRange(flash.Length - image["flash_bytes"], 0, 64);
        Assert.InRange(Vector(0), 0x20000000u, 0x20020000u);
        Assert.Equal(image["reset"] | 1, Vector(1));
        Assert.Equal(image["on_receive"] | 1, Vector(Usart3Vector));
    }

    [Fact]
    public void ADryRunPrintsTheCommandAndNeedsNoTool()
    {
        (int status, string output, string error) = Tool.Run(
            "make", "-f", $"{Firmware}/firmware.mk", "flash-nucleo-h743zi", "DRY_RUN=1", "CHANNELS=1", "MODE=economy", "OPENOCD=absent");

        Assert.Equal(0, status);
        Assert.Contains(
            "absent -f board/st_nucleo_h743zi.cfg -c 'program {artifacts/firmware/nucleo-h743zi-economy-1ch/edge-ro.elf} verify reset exit'",
            output + error,
            StringComparison.Ordinal);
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
