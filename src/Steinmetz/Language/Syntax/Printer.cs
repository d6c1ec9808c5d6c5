using System.Globalization;
using System.Runtime.CompilerServices;

namespace Steinmetz.Language.Syntax;

/// <summary>Writes a syntax tree in the plain language, with the brackets that it needs.</summary>
internal static class Printer
{
    private const int MostZeros = 8;

    private enum Binding
    {
        Or,
        And,
        Not,
        Comparison,
        Sum,
        Product,
        Power,
        Atom,
    }

    public static string Write(IEnumerable<Node> statements) => string.Join(", ", statements.SelectMany(statement => statement.Conjuncts).Select(Write));

    public static string Write(Node node) => node switch
    {
        Number number => Digits(number),
        Name name => name.Text,
        Call call => $"{call.Function.Text}({string.Join(", ", call.Arguments.Select(argument => Within(argument, Binding.Or)))})",
        Sum sum => string.Concat(sum.Terms.Select((term, index) =>
            index == 0 ? Within(term, Binding.Sum) : term is Negation minus ? " - " + Within(minus.Operand, Binding.Product) : " + " + Within(term, Binding.Sum))),
        Negation negation => "-" + Within(negation.Operand, Binding.Product),
        Product product => string.Concat(product.Factors.Select((factor, index) =>
            index == 0 && factor is Negation ? Write(factor)
            : index > 0 && factor is Reciprocal divisor ? "/" + Within(divisor.Operand, Binding.Power)
            : (index == 0 ? "" : "*") + Within(factor, index == 0 ? Binding.Product : Binding.Power))),
        Reciprocal reciprocal => "1/" + Within(reciprocal.Operand, Binding.Power),
        Power power => $"{Within(power.Base, Binding.Atom)}^{Within(power.Exponent, Binding.Atom)}",
        Degrees degrees => Within(degrees.Operand, Binding.Atom) + " deg",
        Comparison comparison => Within(comparison.First, Binding.Sum)
            + string.Concat(comparison.Links.Select(link => $" {Sign(link.Relation)} {Within(link.Operand, Binding.Sum)}")),
        Conjunction { Parts: [] } => "0 <= 0",
        Conjunction list when !IsCondition(list) => $"({string.Join(", ", list.Parts.Select(part => Within(part, Binding.Or)))})",
        Conjunction all => string.Join(" and ", all.Parts.Select(part => Within(part, Binding.And))),
        Disjunction any => string.Join(" or ", any.Parts.Select(part => Within(part, part is Disjunction ? Binding.Or : Binding.Not))),
        Complement complement => "not " + Within(complement.Operand, Binding.Atom),
        Definition definition => $"let {definition.Name.Text} = {Within(definition.Value, Binding.Or)}",
        SolidDefinition solid => $"solid {solid.Name.Text} = {Within(solid.Value, Binding.Or)}",
        ClaimStatement claim => $"claim {Within(claim.Subject, Binding.Or)}{(claim.Locus is null ? "" : " on " + Within(claim.Locus, Binding.Or))}"
            + (claim.Parameters.IsEmpty ? "" : " for " + string.Join(", ", claim.Parameters.Select(Write))),
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    private static bool IsCondition(Conjunction list) => list.Parts.Length != 3 || list.Descendants.Any(part => part is Comparison or Complement or Disjunction);

    private static string Within(Node node, Binding least)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var binding = node switch
        {
            Disjunction => Binding.Or,
            Conjunction all when IsCondition(all) => Binding.And,
            Complement => Binding.Not,
            Comparison => Binding.Comparison,
            Sum or Negation => Binding.Sum,
            Product or Reciprocal => Binding.Product,
            Power or Degrees => Binding.Power,
            _ => Binding.Atom,
        };
        return binding < least ? $"({Write(node)})" : Write(node);
    }

    private static string Sign(Relation relation) => relation switch
    {
        Relation.Less => "<",
        Relation.LessOrEqual => "<=",
        Relation.Greater => ">",
        Relation.GreaterOrEqual => ">=",
        _ => "=",
    };

    private static string Digits(Number number)
    {
        var digits = number.Significand.ToString(CultureInfo.InvariantCulture);
        return number.Exponent switch
        {
            0 => digits,
            < 0 when -number.Exponent <= digits.Length + MostZeros && digits.PadLeft(1 - number.Exponent, '0') is var padded => padded.Insert(padded.Length + number.Exponent, "."),
            _ => FormattableString.Invariant($"{digits}e{number.Exponent}"),
        };
    }
}
