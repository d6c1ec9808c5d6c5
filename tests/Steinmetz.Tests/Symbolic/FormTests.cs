using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Symbolic;

namespace Steinmetz.Tests.Symbolic;

public class FormTests
{
    private static readonly Form X = Form.Named("x");
    private static readonly Form Log2 = Form.Apply(Function.Log, 2);

    [Fact]
    public void Write_Logarithm() => AssertWritten(8 * Log2, "8 log 2", "8*log(2)", @"8 \log 2");

    [Fact]
    public void Write_FractionOfALogarithm() => AssertWritten(Log2 / 6, "log(2)/6", "log(2)/6", @"\frac{1}{6} \log 2");

    [Fact]
    public void Write_Quotient() =>
        AssertWritten((1 - X) / (2 * X.Pow(2)), "(1 - x)/(2 x^2)", "(1 - x)/(2*x**2)", @"\frac{1 - x}{2 x^{2}}");

    [Fact]
    public void Write_PowersOfTen() =>
        AssertWritten(4 * Form.Pi / 3_000_000_000, "pi/(75 * 10^7)", "pi/(75*10**7)", @"\frac{\pi}{75 \cdot 10^{7}}");

    [Fact]
    public void Write_NamesThatSymPyReserves() => Assert.Equal("R*Symbol('E')", (Form.Named("R") * Form.Named("E")).ToSymPy());

    [Fact]
    public void Multiply_CollectsSurds() => Assert.Equal("2*sqrt(15)/3", (((Form)6).Sqrt() * ((Form)10).Sqrt() / 3).ToSymPy());

    [Fact]
    public void Pow_KeepsTheModulusOfASquare() => Assert.Equal("sqrt(x**2)", X.Pow(2).Sqrt().ToSymPy());

    [Fact]
    public void From_Polynomial() => Assert.Equal(
        "x**2 - sqrt(2)*y + 1",
        Form.From(Polynomial.X.Pow(2) - (Polynomial.Constant(((Algebraic)2).Sqrt()) * Polynomial.Y) + 1, X, Form.Named("y")).ToSymPy());

    [Theory]
    [InlineData("sqrt(2) + sqrt(3)", 1, 0, -10, 0, 1)]
    [InlineData("(1 + sqrt(5))/2", 1, -1, -1)]
    [InlineData("sqrt(2 + sqrt(2))", 1, 0, -4, 0, 2)]
    [InlineData("1 + 2**(1/3)", 1, -3, 3, -3)]
    [InlineData("2**(1/4)", 1, 0, 0, 0, -2)]
    [InlineData("((108 + 12*sqrt(69))**(1/3) + (108 - 12*sqrt(69))**(1/3))/6", 1, 0, -1, -1)]
    [InlineData("CRootOf(t**3 - 3*t + 1, 2)", 1, 0, -3, 1)]
    [InlineData("CRootOf(t**5 - t - 1, 0)", 1, 0, 0, 0, -1, -1)]
    [InlineData("sqrt(2) + sqrt(3) + sqrt(5)", 1, 0, -40, 0, 352, 0, -960, 0, 576)]
    public void From_LargestRealRoot(string expected, params int[] coefficients)
    {
        var p = coefficients.Aggregate(Polynomial.Zero, (sum, coefficient) => (sum * Polynomial.X) + coefficient);
        var root = Algebraic.Roots(p.Lifted, Axis.X).Where(root => root.IsReal).MaxBy(root => root.RealPart(64).ToDouble())!;
        var form = Form.From(root);
        Assert.True((form.ToBall(200) - root.RealPart(200)).Log2Size < -150);
        Assert.Equal(expected, form.ToSymPy());
    }

    [Fact]
    public void ToBall_LegendresRelationAndGaussConstant()
    {
        var (k, e) = (Form.Apply(Function.EllipticK, new Rational(1, 2)), Form.Apply(Function.EllipticE, new Rational(1, 2)));
        var gamma = Form.Apply(Function.Gamma, new Rational(1, 4));
        Assert.True(((2 * e * k) - k.Pow(2) - (Form.Pi / 2)).ToBall(200).Log2Size < -180);
        Assert.True((k - (gamma.Pow(2) / (4 * Form.Pi.Sqrt()))).ToBall(200).Log2Size < -180);
    }

    private static void AssertWritten(Form form, string text, string sympy, string latex) =>
        Assert.Equal((text, sympy, latex), (form.ToString(), form.ToSymPy(), form.ToLatex()));
}
