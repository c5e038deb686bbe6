using System.Device.I2c;
using Edge.Payload;

namespace Edge.Firmware.Linux.Board;

/// <summary>Keeps the board's devices going. One that is missing or fails gets one warning, and another try every minute.</summary>
internal sealed class BoardDevices(Action<string> warn) : IDisposable
{
    public const int UpdatesBetweenTries = 60;

    private readonly List<Slot> _slots = [];

    public static BoardDevices For(Options options)
    {
        BoardDevices devices = new(Log.Warning);
        devices.Add("resident memory", () => new ResidentMemory());
        if (options.Temperature is { } temperature)
        {
            devices.Add(
                $"temperature {temperature}",
                () => DeviceAddress.Parse(temperature) is { } chip
                    ? new I2cThermometer(OnI2c(chip))
                    : new SysfsThermometer(temperature));
        }

        if (options.PowerMonitor is { } monitor)
        {
            devices.Add($"power monitor {monitor}", () => new PowerMonitor(OnI2c(monitor), options.ShuntMilliOhm));
        }

        if (options.Led is { } led)
        {
            devices.Add($"LED {led}", () => new StatusLed(StatusLed.OpenChip(led.Controller), led.Number));
        }

        return devices;
    }

    public void Add(string name, Func<BoardDevice> open) => _slots.Add(new Slot(name, open));

    public void Update(BoardReadings readings, Activity activity)
    {
        // A device that has failed must not leave its last value standing.
        readings.MemoryBytes = readings.TemperatureMilliC = readings.SupplyMilliV = readings.SupplyMilliA = BoardReadings.Unknown;
        foreach (Slot slot in _slots)
        {
            if (slot.Device is not null || --slot.UpdatesUntilTry <= 0)
            {
                Update(slot, readings, activity);
            }
        }
    }

    public void Dispose() => _slots.ForEach(Close);

    private static I2cDevice OnI2c(DeviceAddress address) =>
        I2cDevice.Create(new I2cConnectionSettings(address.Controller, address.Number));

    private static void Close(Slot slot)
    {
        try
        {
            slot.Device?.Dispose();
        }
        catch (Exception)
        {
            // A device that has gone cannot be switched off either.
        }

        slot.Device = null;
    }

    private void Update(Slot slot, BoardReadings readings, Activity activity)
    {
        try
        {
            slot.Device ??= slot.Open();
            slot.Device.Update(readings, activity);
            slot.Failing = false;
        }
        catch (Exception e)
        {
            // Drivers throw all kinds, and none of them is worth a profile.
            if (!slot.Failing)
            {
                warn($"{slot.Name}: {(e as ShellException)?.Cause ?? e.GetBaseException().Message.Split('\n')[0]}");
            }

            Close(slot);
            slot.Failing = true;
            slot.UpdatesUntilTry = UpdatesBetweenTries;
        }
    }

    private sealed record Slot(string Name, Func<BoardDevice> Open)
    {
        public BoardDevice? Device { get; set; }

        public bool Failing { get; set; }

        public int UpdatesUntilTry { get; set; }
    }
}
