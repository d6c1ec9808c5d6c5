using System.Globalization;

namespace Steinmetz.Tests.Language;

/// <summary>Each text is set against the plain one that it should mean, point by point.</summary>
public class NotationTests
{
    [Theory]
    [InlineData("x² + 2y³ − z⁻¹ ≤ ½", "x^2 + 2*y^3 - 1/z <= 1/2")]
    [InlineData("𝑥 ⩽ √2·𝑦 ∨ ¬(𝑧 > 0)", "x <= sqrt(2)*y or z <= 0")]
    [InlineData("3(x-1)^2 + xy^2z <= (y+1)(z-1)", "3*(x-1)^2 + x*y^2*z <= (y+1)*(z-1)")]
    [InlineData("z <= 1/2 x", "z <= x/2")]
    [InlineData("let ab = 2; let c = 3; z <= abx + cy", "z <= 2*x + 3*y")]
    [InlineData("||x|-1| <= 2|y||z|", "abs(abs(x)-1) <= 2*abs(y)*abs(z)")]
    [InlineData("|x| < 1 || |y| < 1 | (z > 2)", "abs(x) < 1 or abs(y) < 1 or z > 2")]
    [InlineData("X =< Y AND NOT Z => 1", "x <= y, z < 1")]
    [InlineData("-1 <= x, y, z <= 2", "-1 <= x <= 2, -1 <= y <= 2, -1 <= z <= 2")]
    [InlineData("x, y >= 0, z < 1", "x >= 0, y >= 0, z < 1")]
    [InlineData(@"$K = \left\{ (u,v,w) \in \mathbb{R}^3 \;\middle|\; \frac12 u \le v \text{ and } \lvert w\rvert<1 \right\}.$", "x/2 <= y, abs(z) < 1")]
    [InlineData(@"\{(x,y,z) \in [0,1] \times [-2,2]^2 : z \le xy\} \setminus \{(x,y,z) : y > 1\}", "0 <= x <= 1, -2 <= y <= 1, -2 <= z <= 2, z <= x*y")]
    [InlineData("\\begin{aligned} x_1 &\\leq \\sqrt[3]{x_2}, \\\\ % why\n -1 &< x_{3} \\end{aligned}", "x^3 <= y, -1 < z")]
    [InlineData(@"z \ge \max\{x, y\} \cos^2 30^\circ", "z >= max(x, y)*3/4")]
    [InlineData("Volume[ImplicitRegion[x y <= Sqrt[2] && !(z > 1.5*^-1), {{x, -1, 2}, y, {z, -2, Infinity}}]] // N (* done *)", "x*y <= sqrt(2), -2 <= z <= 0.15, -1 <= x <= 2")]
    [InlineData("reg = ImplicitRegion[b < c, {c, b, a}];\nRegionMeasure[reg]", "y < x")]
    [InlineData("import numpy as np\nmask = (np.abs(x)**3 < y) | ~(np.hypot(y, z) > 2)", "abs(x)^3 < y or y^2 + z^2 <= 4")]
    [InlineData("Or(And(x > 0, y > Rational(1, 3)), Not(z < 1))", "x > 0 and y > 1/3 or z >= 1")]
    [InlineData("x^2 + y^2 + z^2 <= a^2 where a = 2", "x^2 + y^2 + z^2 <= 4")]
    [InlineData("r <= 2cosθ, z > 0", "x^2 + y^2 <= 2*x, z > 0")]
    [InlineData("r^2 sin(2 theta) <= z", "2*x*y <= z")]
    [InlineData("ρ sin φ cos θ <= 1, ρ >= 2 sec φ", "x <= 1, z >= 2 or z < 0")]
    [InlineData("pi/4 <= theta <= 3pi/2", "y >= x or x <= 0")]
    [InlineData("theta >= -pi/2, theta <= 45 deg", "x >= 0, y <= x")]
    [InlineData("theta >= pi", "y <= 0")]
    [InlineData("|theta| <= pi/3", "sqrt(3)*x >= abs(y)")]
    [InlineData("phi >= 2pi/3", "z < 0, 3*z^2 >= x^2 + y^2")]
    [InlineData("phi <= atan(2), theta <= acos(-3/5)", "sqrt(x^2 + y^2) <= 2*z, y >= 0, 4*x + 3*y >= 0")]
    [InlineData("bounded above by z = x and below by the xy-plane", "0 <= z <= x")]
    [InlineData(@"\iiint_{x \le y, |z| \le 1} 1 \,dV", "x <= y, -1 <= z <= 1")]
    [InlineData("In[1]:= R = ImplicitRegion[True, {{x, 0, 1}, y, z}]; Volume[R]", "0 <= x <= 1")]
    [InlineData("z < 1 and x, y >= 0 and z > -1", "x >= 0, y >= 0, -1 < z < 1")]
    [InlineData(@"\{(x,y,z) \in \mathbb{R}_+^3 : x < y\}", "0 < x < y, z > 0")]
    [InlineData("not sqrt(x) > 1", "0 <= x <= 1")]
    [InlineData("z <= sqrt(x) or y > 1", "x >= 0 and (z < 0 or z^2 <= x) or y > 1")]
    [InlineData("1/(abs(x) - x) >= 0", "x < 0")]
    [InlineData("sqrt(x^2) <= x", "x > 0")]
    [InlineData("sqrt(x^2) < x", "x < x")]
    [InlineData("x^2 + x*cbrt(x^3) + cbrt(x^3)^2 <= 0", "x < x")]
    [InlineData("|x|, |y|, |z| <= 1", "-1 <= x <= 1, -1 <= y <= 1, -1 <= z <= 1")]
    [InlineData("2 >= x, y, z >= -1", "-1 <= x <= 2, -1 <= y <= 2, -1 <= z <= 2")]
    [InlineData("0 <= x, y, z, x + y + z <= 4", "x >= 0, y >= 0, z >= 0, x + y + z <= 4")]
    [InlineData("z <= S(1)/2 + Integer(2)*x", "z <= 1/2 + 2*x")]
    [InlineData("x[0] + 2*x[1] <= x[[2]]", "x + 2*y <= z")]
    [InlineData(@"x \[LessEqual] y \[And] z \[GreaterEqual] 1", "x <= y, z >= 1")]
    [InlineData("（x＋1）＜y；z＞0", "x + 1 < y, z > 0")]
    [InlineData(@"z \le x^2\frac12", "z <= x^2/2")]
    [InlineData(@"\int_0^2 \int_0^2 \int_{-1}^x {\rm d}z {\mathrm d}y {\mathrm{d}}x", "0 <= x <= 2, 0 <= y <= 2, -1 <= z <= x")]
    [InlineData("{(ρ, φ, z) : ρ <= z, 0 <= φ <= π}", "sqrt(x^2 + y^2) <= z, y >= 0")]
    [InlineData("{(r, θ, φ) : r <= 4 cos φ, 0 <= θ <= π}", "x^2 + y^2 + z^2 <= 4*z, y >= 0")]
    public void Text_MeansThePlainOne(string text, string plain) => AssertSame(Solid.Parse(plain), Solid.Parse(text), new Random(1), 150, text);

    [Theory]
    [InlineData("z <= 1/2x", 9, "above or below the line")]
    [InlineData("x >= 0 y >= 0", 8, "an operator or a comma")]
    [InlineData("x <= 2 y >= 3", 8, "a product or the start of another")]
    [InlineData(@"z \le \cos\pi x", 7, "put it in brackets")]
    [InlineData("0 <= x + 0,5y <= 1", 10, "decimal")]
    [InlineData("0 <= 1,5y <= 1", 6, "decimal")]
    [InlineData(@"z \le 2{,}5", 7, "decimal comma")]
    [InlineData(@"x^2 + y^2 <= 1, z \le \ln(2 + x)", 23, "'ln' is not supported")]
    [InlineData("z <= f(x) + y", 6, "'f' is not supported")]
    [InlineData("z <= Floor[x]", 6, "'Floor' is not supported")]
    [InlineData(@"z \le \binom{x}{2}", 7, @"\binom")]
    [InlineData("r <= theta, z < 1", 6, "the angle theta")]
    [InlineData("r <= 1, 0 <= theta <= 90", 23, "for degrees")]
    [InlineData("z <= x^(1/5)", 6, "this root is not supported")]
    [InlineData("s = x + y, s <= z", 1, "could define s")]
    [InlineData("the solid under the plane y = x", 11, "'under' is read only before")]
    [InlineData("the solid inside x^2 + y^2 = 1", 11, "'inside' is not read")]
    [InlineData(@"\int_0^2 \int_x^1 \int_0^1 dz\,dy\,dx", 15, "the lower limit of y is above the upper at x = 1.")]
    [InlineData(@"\int_0^1 \int_0^1 \int_0^{\sqrt{x-y}} dz\,dy\,dx", 26, "the upper limit of z is not real")]
    [InlineData(@"\int_0^1 \int_0^1 (x - y) \,dy\,dx", 19, "the integrand is negative")]
    [InlineData(@"\int_0^1 \int_0^y \int_0^1 dy\,dx\,dz", 17, "order of the differentials")]
    [InlineData(@"\int_0^1 \int_0^1 \int_0^1 x\,dz\,dy\,dx", 28, "not constant")]
    [InlineData(@"\int_0^1 \int_0^1 \int_0^1 dz\,dr\,d\theta", 1, "lacks the factor r")]
    [InlineData(@"\int_0^{3\pi} \int_0^1 r\,dr\,d\theta", 8, "more than a full turn")]
    [InlineData(@"\int_0^1 \int_0^1 dx\,dy + \int_0^2 \int_0^1 dx\,dy", 42, "overlaps")]
    [InlineData("rho <= 1, 0 <= theta <= pi, 0 <= phi <= 2pi", 41, "between 0 and pi")]
    [InlineData("rho <= 1, -pi/4 <= phi <= pi/4", 11, "between 0 and pi")]
    [InlineData(@"\int_0^1\int_0^12\,dy\,dx", 16, "in braces")]
    [InlineData(@"z \le 2\frac{1}{2}", 7, "a sum or a product")]
    public void Text_WithTwoReadingsOrNone_IsRefusedAtItsPlace(string text, int column, string reason)
    {
        var error = Assert.Throws<InvalidSolidException>(() => Solid.Parse(text));
        Assert.Contains(reason, error.Reason, StringComparison.Ordinal);
        Assert.Equal((1, column), (error.Line, error.Column));
    }

    [Theory]
    [InlineData("sqrt(x^2 + y^2) <= z <= sqrt(18 - x^2 - y^2)", 3)]
    [InlineData("(sqrt(x^2 + y^2) - 3)^2 + z^2 <= 1", 1)]
    [InlineData("0 <= z <= 1/(1 + x^2 + y^2)", 2)]
    [InlineData("rho <= 4 cos(phi)", 1)]
    [InlineData("x^(2/3) + y^(2/3) + z^(2/3) <= 1", 1)]
    public void Reduction_AddsFewSurfaces(string text, int surfaces) => Assert.Equal(surfaces, Solid.Parse(text).Region.Surfaces.Count);

    [Fact]
    public void RandomSolids_AreReadBackFromEachNotation()
    {
        var random = new Random(6);
        for (var trial = 0; trial < 60; trial++)
        {
            var seed = random.Next();
            var plain = Solid.Parse(Scribe.Plain.Solid(new Random(seed)));
            foreach (var text in Scribe.Others.Select(scribe => scribe.Solid(new Random(seed))))
            {
                var shown = Problems.Problem.Read(text, new(), CancellationToken.None).Reading!.Inequalities;
                AssertSame(plain, Solid.Parse(text), random, 8, text);
                AssertSame(plain, Solid.Parse(shown), random, 4, shown);
            }
        }
    }

    /// <summary>In doubles, an undefined value is NaN, for which every comparison is false.</summary>
    [Fact]
    public void RandomRootsAndQuotients_AgreeWithDirectEvaluation()
    {
        var (random, inside) = (new Random(7), 0);
        for (var trial = 0; trial < 200; trial++)
        {
            var (text, value) = RandomExpression(random, 3);
            var solid = Solid.Parse($"{text} <= 7/11");
            for (var sample = 0; sample < 8; sample++)
            {
                var p = Points.Generic(random);
                var holds = value([.. p.Select(coordinate => coordinate.ToDouble())]) <= 7.0 / 11;
                inside += holds ? 1 : 0;
                Assert.True(holds == Points.Contains(solid, p[0], p[1], p[2]), $"{text} at ({p[0]}, {p[1]}, {p[2]})");
            }
        }

        Assert.InRange(inside, 300, 1300);
    }

    private static void AssertSame(Solid expected, Solid actual, Random random, int samples, string text)
    {
        for (var sample = 0; sample < samples; sample++)
        {
            var p = Points.Generic(random);
            Assert.True(Points.Contains(expected, p[0], p[1], p[2]) == Points.Contains(actual, p[0], p[1], p[2]), $"{text} at ({p[0]}, {p[1]}, {p[2]})");
        }
    }

    private static (string Text, Func<double[], double> Value) RandomExpression(Random random, int depth)
    {
        if (depth == 0)
        {
            var (axis, shift) = (random.Next(3), random.Next(1, 30) / 10.0);
            return (string.Create(CultureInfo.InvariantCulture, $"({"xyz"[axis]} + {shift})"), p => p[axis] + shift);
        }

        var (a, f) = RandomExpression(random, depth - 1);
        var (b, g) = RandomExpression(random, random.Next(depth));
        return random.Next(8) switch
        {
            0 => ($"({a} + {b})", p => f(p) + g(p)),
            1 => ($"({a} - 2*{b})", p => f(p) - (2 * g(p))),
            2 => ($"({a} * {b})", p => f(p) * g(p)),
            3 => ($"({a} / {b})", p => f(p) / g(p)),
            4 => ($"abs({a})", p => Math.Abs(f(p))),
            5 => ($"cbrt({a})", p => Math.Cbrt(f(p))),
            _ => ($"sqrt({a})", p => Math.Sqrt(f(p))),
        };
    }
}
