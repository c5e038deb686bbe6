using System.Device.Gpio;
using System.Device.Gpio.Drivers;
using System.Runtime.InteropServices;
using Edge.Firmware.Linux.Posix;
using Edge.Payload;

namespace Edge.Firmware.Linux.Board;

/// <summary>Of every four seconds it is lit for one when idle, three when tracking, and every other one when unhealthy.</summary>
internal sealed class StatusLed(GpioController chip, int line) : BoardDevice
{
    private GpioPin? _pin;
    private int _second;

    /// <summary>Through whichever libgpiod the board has.</summary>
    public static GpioController OpenChip(int number)
    {
        // The drivers' own words for a missing chip blame the library.
        Descriptor.Open($"/dev/gpiochip{number}", Libc.ReadWrite).Dispose();
        bool hasVersion2 = NativeLibrary.TryLoad("libgpiod.so.3", out _);
#pragma warning disable SDGPIO0001 // The driver is marked experimental, but Debian 13 has no other libgpiod.
        return new GpioController(hasVersion2 ? new LibGpiodV2Driver(number) : new LibGpiodDriver(number));
#pragma warning restore SDGPIO0001
    }

    public override void Update(BoardReadings readings, Activity activity)
    {
        _pin ??= chip.OpenPin(line, PinMode.Output);
        _pin.Write(activity switch
        {
            Activity.Idle => _second == 0,
            Activity.Tracking => _second != 3,
            _ => _second % 2 == 0,
        });
        _second = (_second + 1) % 4;
    }

    public override void Dispose()
    {
        using (chip)
        {
            _pin?.Write(PinValue.Low);
        }
    }
}
