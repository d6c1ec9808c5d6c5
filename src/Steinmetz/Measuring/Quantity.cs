using Steinmetz.Quadrature;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Work;

namespace Steinmetz.Measuring;

/// <summary>A number that belongs to a solid, such as its volume or an integral over it, with the independent ways to find it.</summary>
/// <param name="Sweep">The solid, whose geometry suggests constants for a recognised form. An area is the volume of a prism.</param>
/// <param name="Refine">Ever better estimates by quadrature, up to so many digits.</param>
/// <param name="Derive">The exact value, or null where the method does not apply.</param>
/// <param name="Prove">Ever tighter rigorous enclosures, up to so many digits; null if there is no such method.</param>
internal sealed record Quantity(
    Sweep Sweep,
    Func<int, Job, IEnumerable<Estimate>> Refine,
    Func<Job, ElementarySum?> Derive,
    Func<int, Job, IEnumerable<Estimate>>? Prove = null);
