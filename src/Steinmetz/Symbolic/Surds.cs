using System.Collections.Immutable;
using Steinmetz.Flint;

namespace Steinmetz.Symbolic;

/// <summary>A real algebraic number as rational coordinates in a <see cref="SurdBasis"/>, whose element 0 is the number 1.</summary>
internal sealed class Surds
{
    private readonly ImmutableSortedDictionary<int, Rational> coordinates;

    private Surds(ImmutableSortedDictionary<int, Rational> coordinates) => this.coordinates = coordinates;

    public static Surds Zero { get; } = new(ImmutableSortedDictionary<int, Rational>.Empty);

    public bool IsZero => coordinates.IsEmpty;

    /// <summary>The coordinates that are not zero, by element.</summary>
    public IReadOnlyDictionary<int, Rational> Coordinates => coordinates;

    public static Surds operator +(Surds x, Surds y) => new(y.coordinates.Aggregate(x.coordinates, (sum, term) =>
        sum.GetValueOrDefault(term.Key, Rational.Zero) + term.Value is { IsZero: false } total ? sum.SetItem(term.Key, total) : sum.Remove(term.Key)));

    public static Surds operator *(Surds x, Rational factor) =>
        factor.IsZero ? Zero : new(x.coordinates.ToImmutableSortedDictionary(term => term.Key, term => term.Value * factor));

    public static Surds Element(int index) => new(Zero.coordinates.Add(index, Rational.One));

    /// <summary>This divided by a number that is not zero, if the coordinates show that to be rational.</summary>
    public Rational? RatioTo(Surds other)
    {
        var (index, coordinate) = other.coordinates.First();
        return coordinates.TryGetValue(index, out var own) && (this + (other * -(own / coordinate))).IsZero ? own / coordinate : null;
    }
}
