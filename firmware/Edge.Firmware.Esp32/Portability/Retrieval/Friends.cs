using System.Runtime.CompilerServices;

[assembly: InternalsVisibleTo("Edge.Firmware.Esp32")]
[assembly: InternalsVisibleTo("Edge.Hil.NanoHarness")]
