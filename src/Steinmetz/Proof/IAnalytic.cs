using Steinmetz.Flint;
using Steinmetz.Lanes;

namespace Steinmetz.Proof;

/// <summary>A bounded function on an interval that continues analytically along every path that avoids the domain's singularities.</summary>
internal interface IAnalytic
{
    /// <summary>A bound on its modulus on the interval.</summary>
    Ball RealBound { get; }

    /// <summary>How many half-widths of room a piece should have. More suits a bound that grows quickly towards the rim.</summary>
    double WantedRoom { get; }

    /// <summary>A bound on its continuation. Not finite if the precision is too low.</summary>
    DiscBound Bound(Disc disc);

    /// <summary>An enclosure, in the open scope of the arena, that need be no tighter than 2^log2Tolerance.</summary>
    ArbLane At(ArbLane point, double log2Tolerance);
}
