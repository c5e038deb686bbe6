namespace Edge.Navigation.Orbits;

/// <summary>Where each unknown lies in the filter's state. All are in metres, seconds and radians.</summary>
internal static class OrbitState
{
    /// <summary>Of the centre of mass, Earth-fixed.</summary>
    public const int Position = 0;
    public const int Velocity = 3;

    /// <summary>Empirical accelerations: up, along the track and along the normal.</summary>
    public const int Empirical = 6;

    /// <summary>The acceleration by drag, as it would be at <see cref="OrbitDynamics.DragHeightM"/>.</summary>
    public const int Drag = 9;

    /// <summary>The x and y of the Earth's axis. Polar motion is not broadcast, and is worth 2 µm/s² of Coriolis force.</summary>
    public const int Pole = 10;

    /// <summary>How many of the first unknowns move the orbit.</summary>
    public const int Dynamic = 12;

    /// <summary>The receiver's clock, taken afresh for each epoch's codes and again for its phases.</summary>
    public const int Clock = Dynamic;

    /// <summary>How much higher the antenna's phase centre is than its offset says.</summary>
    public const int AntennaHeight = Clock + 1;

    /// <summary>The receiver's code bias for each system, with L5 or E5a and with any other second band.</summary>
    public const int ReceiverBias = AntennaHeight + 1;
    public const int ReceiverBiases = 4;

    /// <summary>For each channel, a bias of the code, one of the phase, and the drift of both.</summary>
    public const int ChannelBias = ReceiverBias + ReceiverBiases;
    public const int Channels = 16;

    public const int Size = ChannelBias + 3 * Channels;
}
