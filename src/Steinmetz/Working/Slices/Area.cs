using Steinmetz.Symbolic;
using Steinmetz.Working.Formulas;

namespace Steinmetz.Working.Slices;

/// <summary>A function of the height: a sum of surds, each times a different <see cref="Atom"/>.</summary>
internal sealed class Area(IEnumerable<(Surd Coefficient, Atom Atom)> terms)
{
    /// <summary>The algebraic term, then that in π, then the rest.</summary>
    public IReadOnlyList<(Surd Coefficient, Atom Atom)> Terms { get; } =
    [
        .. terms.GroupBy(term => term.Atom, term => term.Coefficient)
            .Select(like => (Coefficient: Surd.Sum(like), Atom: like.Key)).Where(term => !term.Coefficient.IsZero)
            .OrderBy(term => term.Atom.Argument is not null).ThenBy(term => term.Atom.Form.ToSymPy(), StringComparer.Ordinal),
    ];

    public static Form Write(Surd coefficient, Atom atom, Spelling spelling) => spelling.AsFactor(coefficient) * atom.Form;

    public bool IsSameAs(Area other) => Terms.SequenceEqual(other.Terms);

    public Form ToForm(Spelling spelling) => Spelling.PositiveFirst(
        Terms.Select(term => term.Atom == Atom.One ? spelling.Of(term.Coefficient) : Write(term.Coefficient, term.Atom, spelling)));
}
