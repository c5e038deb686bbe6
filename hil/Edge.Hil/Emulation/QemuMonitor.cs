using System.Text.Json.Nodes;
using Edge.Replay.Targets;

namespace Edge.Hil.Emulation;

/// <summary>QEMU's machine protocol.</summary>
internal sealed class QemuMonitor(ControlSocket socket)
{
    private bool _greeted;

    /// <summary>Instructions carried out since QEMU started. Sleep adds none.</summary>
    public long CountInstructions() => (long)Execute("query-replay")["icount"]!;

    public void PressReset() => Execute("system_reset");

    private JsonNode Execute(string command)
    {
        if (!_greeted)
        {
            _greeted = true;
            Execute("qmp_capabilities");
        }

        socket.Write($$"""{"execute":"{{command}}"}""");
        while (true)
        {
            JsonNode message = JsonNode.Parse(socket.ReadUntil('\n'))!;
            if (message["error"] is { } error)
            {
                throw new TargetException($"QEMU refused {command}: {error["desc"]}");
            }

            if (message["return"] is { } result)
            {
                return result;
            }
        }
    }
}
