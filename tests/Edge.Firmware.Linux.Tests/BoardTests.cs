using System.Buffers.Binary;
using System.Device.Gpio;
using System.Device.I2c;
using Edge.Firmware.Linux.Board;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload;

namespace Edge.Firmware.Linux.Tests;

public class BoardTests
{
    // The data sheet's steps: 4 mV from bit 3 of register 2, and 10 µV in two's complement in register 1.
    [Theory]
    [InlineData(0x5D98, 0x07D0, 2, 11980, 10000)]
    [InlineData(0x2712, 0xF060, 100, 5000, -400)]
    [InlineData(0xBB80, 0x7D00, 100, 24000, 3200)]
    public void ThePowerMonitorReadsAnIna219sRegisters(int bus, int shunt, int shuntMilliOhm, int milliV, int milliA)
    {
        BoardReadings readings = new();
        using PowerMonitor monitor = new(new Registers(0x399F, shunt, bus), shuntMilliOhm);
        monitor.Update(readings, Activity.Idle);
        Assert.Equal((milliV, milliA), (readings.SupplyMilliV, readings.SupplyMilliA));
    }

    // Half degrees in two's complement, from bit 7 of register 0.
    [Theory]
    [InlineData(0x1900, 25000)]
    [InlineData(0x0080, 500)]
    [InlineData(0xFF80, -500)]
    [InlineData(0xE700, -25000)]
    public void TheThermometerReadsAnLm75sRegister(int register, int milliC)
    {
        BoardReadings readings = new();
        using I2cThermometer thermometer = new(new Registers(register, 0));
        thermometer.Update(readings, Activity.Idle);
        Assert.Equal(milliC, readings.TemperatureMilliC);
    }

    [Fact]
    public void TheLedShowsEachActivityAndIsLeftDark()
    {
        Chip chip = new();
        using (StatusLed led = new(new GpioController(chip), 17))
        {
            foreach (Activity activity in Enum.GetValues<Activity>().SelectMany(activity => Enumerable.Repeat(activity, 4)))
            {
                led.Update(new BoardReadings(), activity);
            }
        }

        Assert.Equal("*..." + "***." + "*.*." + ".", chip.Shown);
    }

    [Fact]
    public void AFailingDeviceIsWarnedOfOnceAndComesBack()
    {
        List<string> warnings = [];
        BoardReadings readings = new();
        Registers chip = new(0x1900, 0);
        using BoardDevices devices = new(warnings.Add);
        devices.Add("sensor", () => new I2cThermometer(chip));
        int After(int updates, bool broken)
        {
            chip.Broken = broken;
            for (int i = 0; i < updates; i++)
            {
                devices.Update(readings, Activity.Idle);
            }

            return readings.TemperatureMilliC;
        }

        Assert.Equal([25000, BoardReadings.Unknown, 25000], [After(1, false), After(200, true), After(60, false)]);
        Assert.Equal(["sensor: no answer"], warnings);
    }

    [Fact]
    public void ReadingTheDevicesAllocatesNothing()
    {
        Needs.Linux();
        BoardReadings readings = new();
        using BoardDevices devices = new(Assert.Fail);
        devices.Add("memory", () => new ResidentMemory());
        devices.Add("sensor", () => new I2cThermometer(new Registers(0x1900, 0)));
        devices.Add("monitor", () => new PowerMonitor(new Registers(0x399F, 1, 8), 100));
        devices.Update(readings, Activity.Idle);
        long before = GC.GetAllocatedBytesForCurrentThread();
        devices.Update(readings, Activity.Idle);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void HousekeepingCarriesWhatThereIsAndMissingDevicesAreWarnings()
    {
        using ScratchFolder folder = new();
        File.WriteAllText(folder["temp"], "-12345\n");
        File.WriteAllBytes(folder["in"], Uplink.Command(Opcode.SendHousekeeping));
        Outcome outcome = Published.Run(
            [Published.Firmware(), "--receiver", folder["in"], "--downlink", "-", "--channels", "3",
            "--temperature", folder["temp"], "--power-monitor", "9999:0x40", "--led", "9999:17"]);

        HousekeepingPacket status = Assert.Single(Listener.Parse(outcome.Bytes, Apid.Housekeeping)).Status;
        Assert.Equal((0, 3), (outcome.ExitCode, status[Housekeeping.Channels]));
        Assert.Equal((-12345, BoardReadings.Unknown), (status[Housekeeping.TemperatureMilliC], status[Housekeeping.SupplyMilliV]));
        Assert.InRange(status[Housekeeping.MemoryBytes], 1 << 20, 16 << 20);
        Assert.Matches("^.*warning: power monitor 9999:.*\n.*warning: LED 9999:17.*\n$", outcome.Error);
    }

    [Fact]
    public void TheTrimmedBindingsReadMockChipsInThePublishedProgram()
    {
        string firmware = Published.Firmware();
        using ScratchFolder folder = new();
        string source = "tests/Edge.Firmware.Linux.Tests/Rig/mock-i2c.c";
        Assert.Equal("", Published.Run([Needs.Program("clang"), "-shared", "-fPIC", "-o", folder["mock.so"], source]).Error);
        File.WriteAllBytes(folder["in"], Uplink.Command(Opcode.SendHousekeeping));
        Outcome outcome = Published.Run(
            [firmware, "--receiver", folder["in"], "--downlink", "-", "--temperature", "9999:0x48", "--power-monitor", "9999:0x40"],
            ("LD_PRELOAD", folder["mock.so"]));

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        HousekeepingPacket status = Assert.Single(Listener.Parse(outcome.Bytes, Apid.Housekeeping)).Status;
        Assert.Equal(
            [-25000, 5000, -400],
            [status[Housekeeping.TemperatureMilliC], status[Housekeeping.SupplyMilliV], status[Housekeeping.SupplyMilliA]]);
    }

    /// <summary>An I2C chip with a pointer and 16-bit registers that keep their values.</summary>
    private sealed class Registers(params int[] values) : I2cDevice
    {
        private int _pointer;

        public bool Broken { get; set; }

        public override I2cConnectionSettings ConnectionSettings { get; } = new(0, 0);

        public override void Read(Span<byte> buffer)
        {
            Span<byte> register = stackalloc byte[2];
            BinaryPrimitives.WriteUInt16BigEndian(register, (ushort)values[_pointer]);
            register[..buffer.Length].CopyTo(buffer);
        }

        public override void Write(ReadOnlySpan<byte> buffer) => _pointer = Broken ? throw new IOException("no answer") : buffer[0];

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
        {
            Write(writeBuffer);
            Read(readBuffer);
        }
    }

    /// <summary>A GPIO chip that records what its line 17 is driven to.</summary>
    private sealed class Chip : GpioDriver
    {
        private readonly HashSet<int> _open = [];
        private PinMode _mode;

        public string Shown { get; private set; } = "";

        protected override int PinCount => 32;

        protected override void OpenPin(int pinNumber) => _open.Add(pinNumber);

        protected override void ClosePin(int pinNumber) => _open.Remove(pinNumber);

        protected override void SetPinMode(int pinNumber, PinMode mode) => _mode = mode;

        protected override PinMode GetPinMode(int pinNumber) => _mode;

        protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

        protected override void Write(int pinNumber, PinValue value) =>
            Shown += pinNumber != 17 || _mode != PinMode.Output || !_open.Contains(17) ? '?' : value == PinValue.High ? '*' : '.';

        protected override PinValue Read(int pinNumber) => throw new NotSupportedException();

        protected override WaitForEventResult WaitForEvent(
            int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) =>
            throw new NotSupportedException();

        protected override void AddCallbackForPinValueChangedEvent(
            int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) =>
            throw new NotSupportedException();

        protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
            throw new NotSupportedException();
    }
}
