using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Language;
using Steinmetz.Language.Meaning;
using Steinmetz.Language.Syntax;
using Steinmetz.Symbolic;
using Function = Steinmetz.Symbolic.Function;

namespace Steinmetz.Claims;

/// <summary>A number in a claim. Finding it may take measuring solids.</summary>
internal delegate Form Quantity(Inquiry inquiry);

/// <summary>
/// Reads the numbers in claims. Formulas simplify as they are built, u/u to 1 for one, so each quotient, root and call
/// is first shown to be defined.
/// </summary>
internal sealed class Quantities(Script script)
{
    private const int LongestFormula = 100_000;

    private static readonly Dictionary<string, Function> Functions = new()
    {
        ["log"] = Function.Log,
        ["ln"] = Function.Log,
        ["atan"] = Function.Atan,
        ["arctan"] = Function.Atan,
        ["asin"] = Function.Asin,
        ["arcsin"] = Function.Asin,
        ["acos"] = Function.Acos,
        ["arccos"] = Function.Acos,
        ["atanh"] = Function.Atanh,
        ["gamma"] = Function.Gamma,
        ["elliptic_k"] = Function.EllipticK,
        ["elliptic_e"] = Function.EllipticE,
    };

    private readonly Dictionary<string, Quantity> named = [];
    private int depth;

    public Quantity Read(Node node)
    {
        if (++depth > 8 * Limits.Nesting)
        {
            throw InvalidSolidException.PastLimit("operators are nested too deeply", 8 * Limits.Nesting, "levels");
        }

        var quantity = script.Source.At(node.Place, () => Build(node));
        depth--;
        return inquiry => script.Source.At(node.Place, () => WithinLimits(quantity(inquiry)));
    }

    private static Form WithinLimits(Form form) =>
        form.Length > LongestFormula ? throw InvalidSolidException.PastLimit("the formula is too long", LongestFormula, "characters")
        : form.Factors.OfType<Form.Power>().Any(power => IsTooHigh(power.Exponent)) ? throw ExponentTooHigh()
        : form;

    private static bool IsTooHigh(Rational exponent) => exponent.Abs() > Limits.NumberDigits || exponent.Denominator > Limits.Degree;

    private static InvalidSolidException ExponentTooHigh() =>
        InvalidSolidException.PastLimit("an exponent is too large", Limits.NumberDigits, FormattableString.Invariant($"with a denominator of at most {Limits.Degree}"));

    private static int SignOf(Form number, Inquiry inquiry) =>
        NumberClaim.SignOf(number, inquiry) ?? throw new InvalidSolidException("this depends on the sign of a number that cannot be told from zero");

    private static Form Raise(Form number, Rational exponent, Inquiry inquiry) => (exponent.IsInteger && exponent.Sign >= 0 ? 1 : SignOf(number, inquiry)) switch
    {
        0 => exponent.Sign > 0 ? Form.Zero : throw new InvalidSolidException("division by zero"),
        < 0 when !exponent.IsInteger => throw new InvalidSolidException("a root of a negative number is not real"),
        _ => Power(number, exponent),
    };

    private static Form Power(Form number, Rational exponent) => exponent.Abs() * number.Coefficient.HeightBits > 4 * LongestFormula
        ? throw InvalidSolidException.PastLimit("the formula is too long", LongestFormula, "characters")
        : number.Pow(exponent);

    private static Form Apply(Function function, Form argument, Inquiry inquiry)
    {
        var call = Form.Apply(function, argument);
        int[] precisions = Volumes.IsClosed(argument) ? [inquiry.Digits, 1000] : [6, inquiry.Digits];
        return precisions.Any(digits => inquiry.Volumes.Enclose(call, digits, inquiry.Job).IsFinite)
            ? call
            : throw new InvalidSolidException("the argument is outside the function's domain, or cannot be told from its edge");
    }

    /// <summary>log(x + √(x² + offset)): asinh for 1 and acosh for −1.</summary>
    private static Form InverseHyperbolic(Form x, int offset, Inquiry inquiry) =>
        Apply(Function.Log, x + Raise((x * x) + offset, new Rational(1, 2), inquiry), inquiry);

    private static Quantity Constant(Form value) => _ => value;

    private Quantity Build(Node node) => node switch
    {
        Name when script.Scope.IsPi(node) => Constant(Form.Pi),
        Name name when script.Scope.TranscendentalNamed(name.Text) is { } value => Named(name.Text, value),
        Degrees degrees => Map(degrees.Operand, (angle, _) => angle * Form.Pi / 180),
        Negation negation => Map(negation.Operand, (number, _) => -number),
        Reciprocal reciprocal => Map(reciprocal.Operand, (number, inquiry) => Raise(number, -1, inquiry)),
        Sum sum => MapAll(sum.Terms, (terms, _) => Form.Add(terms)),
        Product product => MapAll(product.Factors, (factors, _) => Form.Multiply(factors)),
        Power power when Exponent(power.Exponent) is var exponent => Map(power.Base, (number, inquiry) => Raise(number, exponent, inquiry)),
        Call call when !Interpreter.IsTrigonometric(call) => Build(call),
        _ => Constant(Form.From(script.Scope.ConstantOf(node))),
    };

    private Quantity Build(Call call) => (call.Function.Text, call.Arguments) switch
    {
        ("volume", var parts) => Volume(parts is [var solid] ? solid : new Conjunction(call.Place, parts)),
        ("area", [.. { Length: > 0 } parts, Comparison { Links: [{ Relation: Relation.Equal }] } plane]) =>
            Area(Sections.Slice(Region.And(parts.Select(script.RegionOf)), script.Scope.PlaneOf(plane))),
        ("area", var parts) => Region.And(parts.Select(script.RegionOf)) is var region && Sections.IsPlaneRegion(region)
            ? Area(Sections.OfPlaneRegion(region))
            : throw new InvalidSolidException("a slice needs its plane, as in area(solid, z = 1/2); without one, the region is in x and y alone"),
        ("sqrt", [var x]) => Map(x, (number, inquiry) => Raise(number, new Rational(1, 2), inquiry)),
        ("abs", [var x]) => Map(x, (number, inquiry) => SignOf(number, inquiry) * number),
        ("max", var all) => MapAll(all, (numbers, inquiry) => numbers.Aggregate((a, b) => SignOf(a - b, inquiry) >= 0 ? a : b)),
        ("min", var all) => MapAll(all, (numbers, inquiry) => numbers.Aggregate((a, b) => SignOf(a - b, inquiry) <= 0 ? a : b)),
        ("asinh", [var x]) => Map(x, (number, inquiry) => InverseHyperbolic(number, 1, inquiry)),
        ("acosh", [var x]) => Map(x, (number, inquiry) => InverseHyperbolic(number, -1, inquiry)),
        (var name, [var x]) when Functions.TryGetValue(name, out var function) => Map(x, (number, inquiry) => Apply(function, number, inquiry)),
        var (name, _) when Functions.ContainsKey(name) || name is "sqrt" or "abs" or "asinh" or "acosh" => throw new InvalidSolidException($"{name} takes one argument"),
        var (name, _) => throw script.Source.Error(call.Function.Place,
            $"the function '{name}' is not supported in a claim; the functions are volume, area, sqrt, abs, min, max, sin, cos, tan, sec, {string.Join(", ", Functions.Keys)}, asinh, acosh"),
    };

    private Rational Exponent(Node node) => script.Scope.ConstantOf(node).AsRational() switch
    {
        null => throw script.Source.Error(node.Place, "an exponent has to be a rational number"),
        var exponent => IsTooHigh(exponent) ? throw ExponentTooHigh() : exponent,
    };

    /// <summary>A map multiplies volumes by its determinant, which proves congruent solids equal in volume even without a closed form.</summary>
    private Quantity Volume(Node solid)
    {
        var (region, factor) = script.BeforeMaps(solid);
        return inquiry => inquiry.Volumes.Of(region, inquiry).Distribute(Form.From(factor)).Tidy();
    }

    private static Quantity Area(Section section)
    {
        var prism = section.UnitPrism;
        return inquiry => inquiry.Volumes.Of(prism, inquiry).Distribute(Form.From(section.Stretch)).Tidy();
    }

    private Quantity Named(string name, Node value)
    {
        if (!named.TryGetValue(name, out var quantity))
        {
            var find = Read(value);
            Form? found = null;
            named[name] = quantity = inquiry => found ??= find(inquiry);
        }

        return quantity;
    }

    private Quantity Map(Node operand, Func<Form, Inquiry, Form> apply) => MapAll([operand], (values, inquiry) => apply(values[0], inquiry));

    private Quantity MapAll(IEnumerable<Node> operands, Func<Form[], Inquiry, Form> apply)
    {
        Quantity[] quantities = [.. operands.Select(Read)];
        return inquiry => apply([.. quantities.Select(quantity => quantity(inquiry))], inquiry);
    }
}
