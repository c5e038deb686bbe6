using Edge.Payload;

namespace Edge.Firmware.Linux.Board;

/// <summary>Any sensor that the kernel drives: a thermal zone's <c>temp</c>, or a hardware monitor's <c>temp1_input</c>.</summary>
internal sealed class SysfsThermometer(string path) : KernelNumbers(path)
{
    public override void Update(BoardReadings readings, Activity activity) =>
        readings.TemperatureMilliC = int.CreateSaturating(ReadNumber(0));
}
