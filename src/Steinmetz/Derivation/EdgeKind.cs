namespace Steinmetz.Derivation;

/// <summary>The rational curves in which surfaces of degree 2 or less meet, numbered by their degrees.</summary>
internal enum EdgeKind
{
    Line = 1,
    Conic = 2,
    TwistedCubic = 3,
    SingularQuartic = 4,
}
