using Steinmetz.Algebra;
using Steinmetz.Geometry;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Working.Integrals;

/// <summary>The part of a solid between some of its mirrors, of which the whole is so many congruent copies.</summary>
internal sealed class Portion
{
    private readonly Dictionary<(int, int), Sweep> sweeps = [];

    private Portion(Region solid, IReadOnlyList<Polynomial> walls, int copies) =>
        (Region, Walls, Copies) = (Region.And([solid, .. walls.Select(wall => Region.Negative(-wall))]).Normalise(), walls, copies);

    /// <summary>Normalised, in the user's coordinates.</summary>
    public Region Region { get; }

    /// <summary>Linear polynomials that are positive in it.</summary>
    public IReadOnlyList<Polynomial> Walls { get; }

    public int Copies { get; }

    /// <summary>
    /// One chamber of a finite set of the solid's mirrors that reflect into each other. The reflections permute the chambers
    /// simply, so there are as many copies as a point in no mirror has images.
    /// </summary>
    public static Portion Between(Region solid, IReadOnlyList<Polynomial> mirrors)
    {
        // Far enough along (3, 2, 1) or near it, so that the usual chamber is x ≥ y ≥ z ≥ 0.
        var inner = Enumerable.Range(0, int.MaxValue)
            .Select(step => Ahead(mirrors, [(3 + step) * (1 + step), 2 + step, 1]))
            .First(signs => !signs.Contains(0));
        Polynomial[] facing = [.. mirrors.Select((mirror, index) => mirror * inner[index])];

        // A mirror is a wall exactly if reflecting in it leaves all the others facing the chamber.
        Polynomial[] walls = [.. facing.Where(wall => facing.All(other => ReferenceEquals(other, wall) || IsAmong(facing, Reflect(other, wall))))];
        return new Portion(solid, walls, CountChambers(facing, walls));
    }

    /// <summary>The sweep with <c>axes[0]</c> as x, <c>axes[1]</c> as y and <c>axes[2]</c> as z.</summary>
    public Sweep Along(int[] axes, Job job)
    {
        // A step that ran out of time may still be here when the next one comes.
        lock (sweeps)
        {
            if (sweeps.TryGetValue((axes[0], axes[1]), out var known))
            {
                return known;
            }
        }

        var sweep = Sweep.Along(Region, axes, job);
        lock (sweeps)
        {
            return sweeps[(axes[0], axes[1])] = sweep;
        }
    }

    private static int[] Ahead(IReadOnlyList<Polynomial> mirrors, Polynomial[] direction) =>
        [.. mirrors.Select(mirror => Enumerable.Range(0, 3).Aggregate(Polynomial.Zero, (sum, axis) => sum + (mirror.Derivative(axis) * direction[axis])).Sign)];

    private static Polynomial Dot(Polynomial p, Polynomial q) =>
        Enumerable.Range(0, 3).Aggregate(Polynomial.Zero, (sum, axis) => sum + (p.Derivative(axis) * q.Derivative(axis)));

    private static Polynomial Reflect(Polynomial plane, Polynomial mirror) => plane - (2 * Dot(plane, mirror) / Dot(mirror, mirror) * mirror);

    private static bool IsAmong(Polynomial[] planes, Polynomial plane) =>
        planes.Any(other => other.LeadingConstant.Sign == plane.LeadingConstant.Sign && other.Monic().Equals(plane.Monic()));

    // The sum of the planes that face a chamber is fixed by none of the reflections.
    private static int CountChambers(Polynomial[] facing, Polynomial[] walls)
    {
        var start = facing.Aggregate(Polynomial.Zero, (sum, plane) => sum + plane);
        var orbit = new HashSet<Polynomial> { start };
        var pending = new Queue<Polynomial>(orbit);
        while (pending.TryDequeue(out var plane))
        {
            foreach (var image in walls.Select(wall => Reflect(plane, wall)).Where(orbit.Add))
            {
                pending.Enqueue(image);
            }
        }

        return orbit.Count;
    }
}
