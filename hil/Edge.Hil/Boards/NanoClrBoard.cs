using Edge.Hil.Nano;
using Edge.Physics;
using Edge.Replay.Targets;

namespace Edge.Hil.Boards;

/// <summary>
/// The ESP32's firmware on nanoFramework's interpreter. That takes its input only as it starts,
/// so all that is sent up to each command goes to a payload of its own.
/// </summary>
internal sealed class NanoClrBoard(NanoClrSettings settings) : Board
{
    private readonly NanoClrRunner _runner = new(settings);
    private readonly List<byte> _input = [];

    public override bool AnnouncesStart => false;

    public override bool KeepsTime => false;

    public override bool Write(byte[] bytes, TimeSpan timeout)
    {
        _input.AddRange(bytes);
        return true;
    }

    public override void Flush()
    {
        byte[] input = [.. _input];
        _input.Clear();
        try
        {
            Inbox.Put(_runner.Run(input));
        }
        catch (InputException fault)
        {
            throw new TargetException(fault.Message, fault);
        }
    }

    public override void Dispose()
    {
    }
}
