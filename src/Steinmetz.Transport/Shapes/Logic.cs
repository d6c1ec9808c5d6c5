using Steinmetz.Geometry;

namespace Steinmetz.Transport.Shapes;

/// <summary>Short ways to build formulas of and and or, and to take them apart.</summary>
internal static class Logic
{
    public static Formula And(params IEnumerable<Formula> parts) => Formula.Join(Formula.Connective.And, parts);

    public static Formula Or(params IEnumerable<Formula> parts) => Formula.Join(Formula.Connective.Or, parts);

    /// <summary>The parts that must all hold, in their order.</summary>
    public static Formula[] Conjuncts(this Formula formula) =>
        formula is Formula.Compound { Kind: Formula.Connective.And } and ? and.Parts : formula == Formula.True ? [] : [formula];

    /// <summary>The number of literals.</summary>
    public static long Size(this Formula formula) => formula is Formula.Compound compound ? compound.Parts.Sum(Size) : 1;

    /// <summary>A text that is the same for formulas that differ only in the order of their parts.</summary>
    public static string Key(this Formula formula) => formula switch
    {
        Formula.Literal literal => (literal.Sign * (literal.Surface + 1)).ToString(System.Globalization.CultureInfo.InvariantCulture),
        Formula.Compound compound =>
            $"({string.Join(compound.Kind == Formula.Connective.And ? ' ' : '|', compound.Parts.Select(Key).Order(StringComparer.Ordinal))})",
        _ => formula == Formula.True ? "all" : "none",
    };
}
