using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Work;

namespace Steinmetz.Anatomy;

/// <summary>Finds all the symmetries of a solid that has finitely many, as orthogonal matrices about its fixed point.</summary>
internal sealed class FiniteGroup(NumberField field, SymmetryTest test, int bits, Job job)
{
    /// <summary>The entries of a symmetry are looked for among algebraic numbers of up to these degrees.</summary>
    private static readonly int[] Degrees = [1, 2, 4, 6, 8, 12, 16, 24];

    private readonly List<Polynomial[][]> generators = [];
    private readonly List<(Polynomial[][] Matrix, Ball[][] Balls)> elements = [(Linear.Identity, ToBalls(Linear.Identity, bits))];
    private NumberField common = field;

    /// <summary>The identity first. Null if some map can be neither refuted nor written exactly.</summary>
    public List<Polynomial[][]>? Find(IReadOnlyList<Polynomial> surfaces)
    {
        foreach (var candidate in Candidates(surfaces).Where(candidate => !Holds(candidate) && !test.Refutes(candidate)))
        {
            if (Recognise(candidate) is not { } matrix || !Permutes(matrix, surfaces))
            {
                return null;
            }

            if (test.Holds(matrix))
            {
                generators.Add(matrix);
                Close();
            }
        }

        return [.. elements.Select(element => element.Matrix)];
    }

    private static Ball[][] ToBalls(Polynomial[][] matrix, int bits) => [.. matrix.Select(row => Balls.From(row, bits))];

    private static bool Permutes(Polynomial[][] matrix, IReadOnlyList<Polynomial> surfaces) =>
        surfaces.All(surface => surfaces.Contains(surface.Compose(Linear.Apply(matrix, Linear.Position)).Monic()));

    /// <summary>The columns of an orthonormal frame that two directions span.</summary>
    private static Ball[][] Frame(Ball[] first, Ball[] second, int hand)
    {
        var normal = Balls.Unit(Balls.Cross(first, second));
        return Linear.Transpose<Ball>([first, Balls.Cross(normal, first), Balls.Scale(hand, normal)]);
    }

    /// <summary>A symmetry is fixed by its handedness and the images of two lines, each of which stays in its family.</summary>
    private IEnumerable<Ball[][]> Candidates(IReadOnlyList<Polynomial> surfaces)
    {
        List<Ball[]>? firsts = null;
        foreach (var seconds in Multipoles.Families(surfaces, bits, job))
        {
            var first = (firsts ??= seconds)[0];
            if (seconds.Find(direction => !Balls.IsZero(Balls.Cross(first, direction))) is { } second)
            {
                var (source, angle) = (Frame(first, second, 1), Balls.Dot(first, second));
                return from u in firsts
                       from v in seconds
                       where Balls.Dot(u, v).Overlaps(angle)
                       from hand in (int[])[1, -1]
                       select Frame(u, v, hand).Select(row => Balls.Apply(source, row)).ToArray();
            }
        }

        throw Invariant.Broken("surfaces that are not all of revolution about one axis single out two lines");
    }

    private bool Holds(Ball[][] matrix) => elements.Exists(element => element.Balls.Zip(matrix, Balls.Coincide).All(same => same));

    private Polynomial[][]? Recognise(Ball[][] candidate)
    {
        var entries = new List<Polynomial>();
        var extended = common;
        foreach (var entry in candidate.SelectMany(row => row))
        {
            job.ThrowIfCancelled();
            if (Degrees.Select(degree => Algebraic.Guess(entry, degree)).FirstOrDefault(guess => guess is not null) is not { } value)
            {
                return null;
            }

            entries.Add(Polynomial.Constant(value));
            extended = Exact.Extend(extended, entries[^1]);
        }

        Polynomial[][] matrix = [.. entries.Select(entry => entry.In(extended)).Chunk(3)];
        common = extended;
        return Linear.AreEqual(Linear.Multiply(matrix, Linear.Transpose(matrix)), Linear.Identity) ? matrix : null;
    }

    private void Close()
    {
        for (var done = 0; done < elements.Count; done++)
        {
            job.ThrowIfCancelled();
            foreach (var product in generators.Select(generator => Linear.Multiply(generator, elements[done].Matrix)))
            {
                if (ToBalls(product, bits) is var balls && !Holds(balls))
                {
                    elements.Add((product, balls));
                }
            }
        }
    }
}
