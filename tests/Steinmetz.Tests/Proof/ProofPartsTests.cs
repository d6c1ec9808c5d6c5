using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Lanes;
using Steinmetz.Proof;
using Steinmetz.Quadrature;
using Steinmetz.Sweeping;

namespace Steinmetz.Tests.Proof;

public class ProofPartsTests
{
    private const int Bits = 256;

    // No end is singular, so no sliver hides a fault: the radius is the bound on the rule's error and nothing else.
    [Theory]
    [InlineData(1)]
    [InlineData(1_000)]
    [InlineData(1_000_000_000)]
    public void Integrate_BoundsTheRulesError_NextToAPole(long nearness)
    {
        var pole = new BallPolynomial([1, nearness], Bits);
        var domain = new Domain(Ball.From(0, Bits), Ball.From(1, Bits), [pole], -1, -1);
        var exact = Ball.From(1 + nearness, 2 * Bits).Log() / nearness;
        for (var accuracy = 4; accuracy < 160; accuracy += 5)
        {
            var integral = new ProvenIntegrator(Work.Job.Plain).Integrate(new Reciprocal(pole), domain, -accuracy, Bits)!;

            Assert.True(integral.Contains(exact), $"{accuracy} bits");
            Assert.InRange(integral.Log2Radius, double.NegativeInfinity, 1 - accuracy);
        }
    }

    [Fact]
    public void ProvenRoot_KeepsItsPlace_WhenTheRootsJumpPastTheirOldFences()
    {
        var shifted = Polynomial.X - Polynomial.Z;
        var cubic = shifted.Pow(3) - (2 * shifted);
        var (root, family) = (new ProvenRoot(new Branch(cubic, 2, 3), Axis.X), Family.InX(cubic, Bits));
        foreach (var z in new long[] { 0, 1, -1, 100, -3, 2 })
        {
            using var scope = BallArena.Open(Bits);
            var found = root.At(family, ArbLane.From((double)z), -Bits).Value.ToBall();

            Assert.True(found.Contains(z + Ball.From(2, 2 * Bits).Sqrt()), $"z = {z}");
            Assert.InRange(found.AccurateBits, Bits - 40, long.MaxValue);
        }
    }

    [Fact]
    public void Interval_HoldsTheExactValue_UnderCancellationAndUnderflow()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 500; trial++)
        {
            var (scale, x) = (Math.ScaleB(1, random.Next(-1070, 900)), 1 + Math.ScaleB(random.NextDouble(), -random.Next(40)));
            Interval[] p = [.. new[] { 1, -4, 6, -4, 1 }.Select(binomial => new Interval(binomial * scale, 0))];
            var (value, radius) = Interval.Horner(p, new Interval(x, 0));
            var exact = Rational.FromDouble(scale) * (Rational.FromDouble(x) - 1).Pow(4);

            Assert.True((Rational.FromDouble(value) - exact).Abs() <= Rational.FromDouble(radius), $"trial {trial}");
        }
    }

    [Fact]
    public void RootFollower_NeverBracketsANeighbour_WhateverItsGuesses()
    {
        Interval[] rootsAtOneTwoAndThree = [new(-6, 0), new(11, 0), new(-6, 0), new(1, 0)];
        var (random, found) = (new Random(2), 0);
        for (var trial = 0; trial < 600; trial++)
        {
            var follower = new RootFollower(trial % 3, 3);
            Enumerable.Range(0, 3).Select(_ => 4 * random.NextDouble()).ToList().CopyTo(follower.Guesses);
            if (follower.Bracket(rootsAtOneTwoAndThree) is { } root)
            {
                found++;
                Assert.InRange(1 + (trial % 3), root.Middle - root.Radius, root.Middle + root.Radius);
            }
        }

        Assert.InRange(found, 1, 599);
    }

    [Fact]
    public void ComplexRoots_FindsTheEighthRootsOfUnity_AndRefusesADoubleRoot()
    {
        var half = (1 / Ball.From(2, 2 * Bits)).Sqrt();
        var roots = ComplexRoots.Find(new BallPolynomial([1, 0, 0, 0, 1], Bits))!;

        Assert.Equal(4, roots.Select(root => (root.Real.Sign, root.Imaginary.Sign)).Distinct().Count());
        Assert.All(roots, root => Assert.True(root.Real.Abs().Contains(half) && root.Imaginary.Abs().Contains(half)));
        Assert.Null(ComplexRoots.Find(new BallPolynomial([2, -3, 0, 1], Bits)));
    }

    private sealed class Reciprocal(BallPolynomial line) : IAnalytic
    {
        public Ball RealBound => 1;

        public double WantedRoom => 1.4;

        public DiscBound Bound(Disc disc) => new(-disc.Log2Least(line), 0);

        public ArbLane At(ArbLane point, double log2Tolerance) => ArbLane.From(1 / line.At(point.Value.ToBall()));
    }
}
