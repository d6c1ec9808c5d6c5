using Steinmetz.Flint;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reading.Mcnp;

/// <summary>TR cards, and the same lists in brackets after TRCL and FILL. Each is read as the map from the auxiliary frame to the main one.</summary>
internal sealed class Transformations(Irrationals irrationals, List<string> notes)
{
    /// <summary>The cosine between two axes beyond which MCNP warns, and that beyond which the matrix is surely a mistake.</summary>
    private static readonly Rational Skewed = new(1, 1000), Senseless = new(1, 10);

    private readonly Dictionary<int, Card> cards = [];
    private readonly Dictionary<int, Affine> maps = [];

    /// <summary>Takes note of a data card if it is a TR card.</summary>
    public void Offer(Card card)
    {
        if (card.Name.TrimStart('*') is ['t', 'r', .. var rest] && Numbers.TryInteger(rest) is { } number && !cards.TryAdd(number, card))
        {
            throw card.Error($"the number is already used on line {cards[number].Line}");
        }
    }

    public Affine Numbered(Card user, int number)
    {
        if (!maps.TryGetValue(number, out var map))
        {
            var card = cards.GetValueOrDefault(number) ?? throw user.Error($"there is no card TR{number}");
            maps[number] = map = Read(card, Numbers.Words(card.Text), card.Name[0] == '*');
        }

        return map;
    }

    /// <summary>The number of a TR card, or a list like one's.</summary>
    public Affine NumberedOrListed(Card card, IReadOnlyList<string> words, bool inDegrees) => words switch
    {
        ["0"] => Affine.Identity,
        [var word] => Numbered(card, card.Integer(word, "the number of a TR card")),
        _ => Read(card, words, inDegrees),
    };

    /// <summary>The rotation that has this row and this column. Each entry of a rotation equals its cofactor, which gives the other four.</summary>
    private static Matrix FromRowAndColumn(Card card, Rational?[] b, int row, int column)
    {
        Rational M(int i, int j) => b[(3 * ((row + i) % 3)) + ((column + j) % 3)]!;

        var rest = 1 - M(0, 0).Pow(2);
        if (rest.Sign <= 0)
        {
            throw card.Error($"the cosine that the row and the column share must be less than 1");
        }

        Rational Entry(int i, int j) => i == 0 || j == 0
            ? M(i, j)
            : (((i == j ? -1 : 1) * M(3 - i, 0) * M(0, 3 - j)) - (M(0, 0) * M(i, 0) * M(0, j))) / rest;

        return Matrix.Of(i => Vector.Of(j => Entry((i + 3 - row) % 3, (j + 3 - column) % 3)));
    }

    private Affine Read(Card card, IReadOnlyList<string> words, bool inDegrees)
    {
        var entries = Entries.Read(card, words);
        var sense = entries.ElementAtOrDefault(12) ?? 1;
        if (entries.Count > 13 || sense.Abs() != 1)
        {
            throw card.Error($"a transformation has at most 13 entries, and the 13th is 1 or -1");
        }

        var origin = Vector.Of(axis => entries.ElementAtOrDefault(axis) ?? 0);
        Rational?[] cosines = [.. Enumerable.Range(3, 9).Select(entries.ElementAtOrDefault).Select(entry => inDegrees && entry is not null ? irrationals.Cos(entry) : entry)];

        // The rows are the auxiliary axes in the main frame. With −1, the displacement is the main origin in the auxiliary frame.
        var turn = cosines.All(entry => entry is null) ? Matrix.Identity : Straighten(card, Complete(card, cosines)).Transpose();
        return new Affine(turn, sense.Sign > 0 ? origin : -(turn * origin));
    }

    private Matrix Complete(Card card, Rational?[] b)
    {
        int[] Given(int stride, int step) => [.. Enumerable.Range(0, 3).Where(line => Enumerable.Range(0, 3).All(k => b[(stride * line) + (step * k)] is not null))];

        var (rows, columns) = (Given(3, 1), Given(1, 3));
        var known = Matrix.Of(i => Vector.Of(j => b[(3 * i) + j] ?? 0));
        return (b.Count(entry => entry is not null), rows.Length, columns.Length) switch
        {
            (9, _, _) => known,
            (6, 2, _) or (3, 1, _) => FromRows(card, known, rows),
            (6, _, 2) or (3, _, 1) => FromRows(card, known.Transpose(), columns).Transpose(),
            (5, 1, 1) => FromRowAndColumn(card, b, rows[0], columns[0]),
            _ => throw card.Error($"a rotation needs 9, 6, 5 or 3 entries that make whole rows or columns"),
        };
    }

    private Matrix FromRows(Card card, Matrix known, int[] given)
    {
        Vector[] rows = [known.X, known.Y, known.Z];
        var missing = given is [var first, var second] ? 3 - first - second : (given[0] + 2) % 3;
        if (given is [var only])
        {
            notes.Add(card.Note($"only one axis is given; the other two are arbitrary, as in MCNP"));
            rows[(only + 1) % 3] = rows[only].Perpendicular();
        }

        rows[missing] = rows[(missing + 1) % 3].Cross(rows[(missing + 2) % 3]);
        return Matrix.Of(row => rows[row].IsZero ? rows[row] : irrationals.Normalise(rows[row]));
    }

    private Matrix Straighten(Card card, Matrix m)
    {
        var skew = m.Determinant.IsZero ? 1 : Enumerable.Range(0, 3).Max(k => m[k].Dot(m[(k + 1) % 3]).Pow(2) / (m[k].SquaredLength * m[(k + 1) % 3].SquaredLength))!;
        if (skew > Skewed * Skewed)
        {
            notes.Add(skew > Senseless * Senseless
                ? throw card.Error($"the axes of the rotation are not at right angles")
                : card.Note($"the axes of the rotation are more than 0.001 radians from right angles, and were straightened"));
        }

        return irrationals.Orthogonal(m);
    }
}
