using Steinmetz.Geometry;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reduction;

/// <summary>A region, and a box that holds it.</summary>
internal readonly record struct Shape(Formula Formula, Bounds Bounds)
{
    public static Shape Empty => new(Formula.False, Bounds.Empty);

    /// <summary>Whether the region is known to be empty.</summary>
    public bool IsEmpty => Formula == Formula.False;
}
