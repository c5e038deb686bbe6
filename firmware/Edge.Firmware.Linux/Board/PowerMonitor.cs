using System.Device.I2c;
using Edge.Payload;
using Iot.Device.Adc;

namespace Edge.Firmware.Linux.Board;

/// <summary>
/// An INA219 as it is after a reset: up to 26 V, and 320 mV either way across the shunt. The current is worked out here,
/// so there is no calibration register for a brown-out to clear.
/// </summary>
internal sealed class PowerMonitor(I2cDevice bus, int shuntMilliOhm) : BoardDevice
{
    private const int ShuntStepMicroV = 10;
    private const int BusRangeMilliV = 32768;

    private Ina219? _chip;

    public override void Update(BoardReadings readings, Activity activity)
    {
        if (_chip is null)
        {
            _chip = new Ina219(bus);
            _chip.Reset();
        }

        // The bus register has no sign and the shunt's has one. The casts hold to that, whichever way the binding reads them.
        int busMilliV = (int)Math.Round(1e3 * _chip.ReadBusVoltage().Volts) & (BusRangeMilliV - 1);
        short shuntSteps = (short)(int)Math.Round(1e6 * _chip.ReadShuntVoltage().Volts / ShuntStepMicroV);
        readings.SupplyMilliV = busMilliV;
        readings.SupplyMilliA = (int)Math.Round((double)shuntSteps * ShuntStepMicroV / shuntMilliOhm);
    }

    public override void Dispose() => bus.Dispose();
}
