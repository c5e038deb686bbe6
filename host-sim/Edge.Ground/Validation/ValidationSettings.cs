using Edge.Physics.Air;

namespace Edge.Ground.Validation;

internal sealed record ValidationSettings
{
    public Reach Reach { get; init; } = Reach.Usual;

    /// <summary>Of the standard heights, to which both sides are interpolated.</summary>
    public double StepM { get; init; } = 200;

    /// <summary>The depth of the layers in which differences on coarse levels are pooled.</summary>
    public double BinM { get; init; } = 2000;

    public Binning Binning { get; init; }

    public bool GoodOnly { get; init; }

    /// <summary>For one set against itself: a profile's partner is another profile.</summary>
    public bool OthersOnly { get; init; }
}

internal enum Binning
{
    /// <summary>On if most pairs have a coarse side.</summary>
    Auto,
    On,
    Off,
}
