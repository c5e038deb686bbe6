using System.Device.I2c;
using Edge.Payload;
using Iot.Device.Lm75;

namespace Edge.Firmware.Linux.Board;

/// <summary>An LM75, or one of the many sensors with its registers.</summary>
internal sealed class I2cThermometer(I2cDevice bus) : BoardDevice
{
    private Lm75? _chip;

    public override void Update(BoardReadings readings, Activity activity)
    {
        _chip ??= new Lm75(bus);
        readings.TemperatureMilliC = (int)Math.Round(1000 * _chip.Temperature.DegreesCelsius);
    }

    public override void Dispose() => bus.Dispose();
}
