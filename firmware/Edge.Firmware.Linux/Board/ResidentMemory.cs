using Edge.Payload;

namespace Edge.Firmware.Linux.Board;

/// <summary>The process's resident size, code and libraries included.</summary>
internal sealed class ResidentMemory() : KernelNumbers("/proc/self/statm")
{
    public override void Update(BoardReadings readings, Activity activity) =>
        readings.MemoryBytes = int.CreateSaturating(ReadNumber(1) * Environment.SystemPageSize);
}
