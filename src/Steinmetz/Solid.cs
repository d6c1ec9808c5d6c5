using Steinmetz.Geometry;
using Steinmetz.Language;
using Steinmetz.Problems;

namespace Steinmetz;

/// <summary>
/// A set of points in space, given by polynomial inequalities joined by and, or and not. Read one with
/// <see cref="Parse(string)"/>, or compare two <see cref="Expression"/>s. Immutable and safe to share between threads.
/// </summary>
public sealed partial class Solid
{
    /// <summary>The text that it was read from, if its region is not all there is to that.</summary>
    private readonly Problem? problem;

    internal Solid(Region region) => Region = region;

    private Solid(string text, string? name, CancellationToken cancellation)
    {
        var read = Problem.Read(text, new ReadOptions { Goal = Goal.Volume, SolidName = name, CoefficientDigits = MeasureOptions.DefaultDigits + Problem.GuardDigits }, cancellation);
        (Region, problem) = (read.Region, read.IsLiteral ? null : read);
    }

    /// <summary>The solid with no points: where a union starts from.</summary>
    public static Solid Empty => new(Region.Empty);

    /// <summary>All of space: where an intersection starts from.</summary>
    public static Solid All => new(Region.All);

    internal Region Region { get; }

    /// <summary>The points in both solids.</summary>
    public static Solid operator &(Solid left, Solid right) => new(Region.And(RegionOf(left), RegionOf(right)));

    /// <summary>The points in either solid.</summary>
    public static Solid operator |(Solid left, Solid right) => new(Region.Or(RegionOf(left), RegionOf(right)));

    /// <summary>The points outside the solid. <c>a &amp; !b</c> is a with b removed.</summary>
    public static Solid operator !(Solid solid) => new(RegionOf(solid).Not());

    /// <summary>Reads a solid from text in any of the notations, such as <c>x^2 + y^2 &lt;= 1, 0 &lt;= z &lt;= 2</c>.</summary>
    /// <exception cref="InvalidSolidException">The text is not a solid, or is past one of the <see cref="Limits"/>.</exception>
    /// <exception cref="NoSingleSolidException">The text gives surfaces that enclose no solid, or several.</exception>
    public static Solid Parse(string text) => Parse(text, CancellationToken.None);

    /// <inheritdoc cref="Parse(string)"/>
    /// <param name="text">The inequalities.</param>
    /// <param name="cancellation">Checked between the steps of multiplying the polynomials out.</param>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public static Solid Parse(string text, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new Solid(text, null, cancellation);
    }

    private static Region RegionOf(Solid solid)
    {
        ArgumentNullException.ThrowIfNull(solid);
        return solid.problem is null
            ? solid.Region
            : throw new InvalidSolidException("a solid with a transcendental coefficient or a constant factor cannot be combined with another; write both in one text");
    }
}
