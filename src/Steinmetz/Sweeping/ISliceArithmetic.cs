using Steinmetz.Algebra;
using Steinmetz.Flint;

namespace Steinmetz.Sweeping;

/// <summary>The enclosures that one slice is read in. Each answer is certain, or says that it is not.</summary>
internal interface ISliceArithmetic<T>
{
    /// <summary>The real roots in x of a curve in this slice, ascending. Null unless its degree holds and they are simple.</summary>
    IReadOnlyList<T>? Cuts(Polynomial curve);

    /// <summary>The same for the roots in y of the face's surface over x, with the sign of its leading coefficient there.</summary>
    (IReadOnlyList<T> Roots, int LeadingSign)? Sheets(T x);

    /// <summary>The sign at a point of the slice, or 0 if unsure.</summary>
    int Sign(Polynomial p, T x, T y);

    int CompareMidpoints(T first, T second);

    /// <summary>An exact point well inside a gap, and log₂ of the gap's width. Null if the precision leaves no room.</summary>
    (T Point, double Log2Width)? Between(T low, T high, int attempt);

    Ball ToBall(T number);

    /// <summary>See <see cref="Neighbourhood.Locate(int, Ball)"/>.</summary>
    (double Low, double High) Locate(Neighbourhood neighbourhood, int axis, T number);
}
