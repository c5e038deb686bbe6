using Edge.Physics.Orbits;
using Edge.Replay.Logs;

namespace Edge.Ground.Refinement;

/// <summary>What the payload used, and what the ground knows better. Once they are read, any thread may ask.</summary>
/// <param name="Broadcast">The ephemerides that the receiver had.</param>
/// <param name="Orbits">Of the transmitters.</param>
/// <param name="Clocks">Of the transmitters.</param>
/// <param name="ReceiverOrbits">Of the receiving satellites' centres of mass; null if there are none.</param>
internal sealed record PreciseProducts(Broadcast Broadcast, PreciseOrbits Orbits, PreciseClocks Clocks, PreciseOrbits? ReceiverOrbits);
