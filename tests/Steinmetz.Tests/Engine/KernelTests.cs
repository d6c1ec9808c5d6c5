using Steinmetz.Flint;
using Steinmetz.Lanes;
using Steinmetz.Quadrature;

namespace Steinmetz.Tests.Engine;

/// <summary>The hardware arithmetic against Arb, and the root bounds against polynomials built from their roots.</summary>
public class KernelTests
{
    private const int Bits = 256;

    [Fact]
    public void Doubles_EncloseArbsResults() => AssertEncloses<Doubles>(leastBits: 44);

    [Fact]
    public void DoubleDoubles_EncloseArbsResults() => AssertEncloses<DoubleDoubles>(leastBits: 94);

    [Fact]
    public void TripleDoubles_EncloseArbsResults() => AssertEncloses<TripleDoubles>(leastBits: 140);

    [Fact]
    public void RootFinder_FindsTheRootOfItsIndex()
    {
        var random = new Random(2);
        for (var round = 0; round < 200; round++)
        {
            double[] roots = [.. Enumerable.Range(0, random.Next(3, 7)).Select(_ => random.Next(-40, 40) / 8.0).Distinct().Order()];
            roots = [.. roots.Append(roots[0] + Math.ScaleB(1, -random.Next(4, 40))).Order()];
            var index = random.Next(roots.Length);
            var product = roots.Aggregate(new Ball[] { Ball.From(1, Bits), 0, 1 }, (p, root) => TimesLinear(p, Ball.FromDouble(root, Bits)));
            var finder = new RootFinder<Lanes<DoubleDoubles>>(product.Length - 1, index, roots.Length, positiveOnly: false);
            product.Select(c => Lanes<DoubleDoubles>.From(new Constant(c))).ToArray().CopyTo(finder.Coefficients, 0);

            var found = ToBall(finder.Find());

            Assert.True(found.IsFinite && found.Contains(Ball.FromDouble(roots[index], Bits)), $"round {round}: {found}");
        }
    }

    [Fact]
    public void RootDistance_NeverPassesTheNearestRoot_AndComesClose()
    {
        var random = new Random(3);
        for (var round = 0; round < 500; round++)
        {
            var roots = Enumerable.Range(0, random.Next(1, 5)).Select(_ => (Re: (4 * random.NextDouble()) - 2, Im: Math.ScaleB(1, -random.Next(0, 8)))).ToList();
            Ball[] product = [Ball.From(1, Bits)];
            foreach (var (re, im) in roots)
            {
                var squared = TimesLinear(TimesLinear(product, Ball.FromDouble(re, Bits)), Ball.FromDouble(re, Bits));
                product = [.. squared.Select((c, k) => k < product.Length ? c + (product[k] * Ball.FromDouble(im * im, Bits)) : c)];
            }

            var (point, (values, errors)) = (random.NextDouble(), new BallPolynomial(product, Bits).ToScaledDoubles(0));
            var nearest = roots.Min(root => double.Hypot(root.Re - point, root.Im));

            Assert.InRange(RootDistance.From(values, errors, point, double.PositiveInfinity) ?? nearest, 0.6 * nearest, nearest);
        }
    }

    private static Ball[] TimesLinear(Ball[] p, Ball root) =>
        [.. Enumerable.Range(0, p.Length + 1).Select(k => (k > 0 ? p[k - 1] : 0) - (k < p.Length ? p[k] * root : 0))];

    private static Ball ToBall<TFloat>(Lanes<TFloat> lanes)
        where TFloat : struct, IFloats<TFloat> =>
        (Ball.FromDouble(lanes.Midpoint.High[0], Bits) + Ball.FromDouble(lanes.Midpoint.Low[0], Bits) + Ball.FromDouble(lanes.Midpoint.Lowest[0], Bits))
            .Widen(Ball.FromDouble(lanes.Radius[0], Bits));

    private static void AssertEncloses<TFloat>(int leastBits)
        where TFloat : struct, IFloats<TFloat>
    {
        var random = new Random(1);
        for (var round = 0; round < 1000; round++)
        {
            Ball Draw() => Ball.FromDouble(random.NextDouble() + 0.01, Bits).Sqrt().Scale(random.Next(-20, 20));
            var (a, b) = (Draw(), Draw());
            var near = a + Draw().Scale(-random.Next(200));
            var gap = Lanes<TFloat>.From(new Constant(near)) - Lanes<TFloat>.From(new Constant(a));
            var (x, y) = (Lanes<TFloat>.From(new Constant(a)), Lanes<TFloat>.From(new Constant(b)));
            (Ball Exact, Lanes<TFloat> Found, Ball Scale)[] results =
            [
                (a - b, x - y, a + b), (a * b, x * y, a * b), (a / b, x / y, a / b), (a.Sqrt(), x.Sqrt(), a.Sqrt()), (a.Root(5), x.Root(5), a.Root(5)),
                (a.Log(), x.Log(), 1 + a.Log().Abs()), (Ball.Atan2(-a, b), Lanes<TFloat>.Angle(-x, y), 1), (Ball.Pi(Bits), Lanes<TFloat>.Pi, 1),
                ((near - a) * b, gap * y, near * b), ((near - a) / b, gap / y, near / b),
            ];
            foreach (var (index, (exact, found, scale)) in results.Index())
            {
                Assert.True(ToBall(found).Contains(exact), $"round {round}, operation {index}");
                Assert.True(ToBall(found).Log2Radius < scale.Log2Size - leastBits, $"round {round}, operation {index} is wide");
            }
        }
    }
}
