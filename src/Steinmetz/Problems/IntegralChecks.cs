using System.Globalization;
using Steinmetz.Claims;
using Steinmetz.Flint;
using Steinmetz.Geometry;
using Steinmetz.Language;
using Steinmetz.Language.Rewriting;
using Steinmetz.Language.Syntax;
using Steinmetz.Measures;
using Steinmetz.Symbolic;
using Steinmetz.Work;

namespace Steinmetz.Problems;

/// <summary>Makes sure that an iterated integral is the size of its region, and otherwise gives a point at which it goes wrong.</summary>
internal sealed class IntegralChecks(Script script, IteratedIntegral integral, Job job)
{
    /// <summary>The stages outside the one that is being checked, and where their variables are within their limits.</summary>
    private readonly List<Stage> outer = [];

    private Region reached = Region.All;

    /// <summary>The constant by which the text's integrals exceed the size of the union of their regions; 1 if it has none.</summary>
    public static Form Factor(Script script, Job job)
    {
        var (covered, factor) = (Region.Empty, (Algebra.Polynomial?)null);
        foreach (var integral in script.Draft.Integrals)
        {
            var region = new IntegralChecks(script, integral, job).Check();
            var own = script.Scope.ConstantOf(integral.Integrand);
            if (own.Sign <= 0 || !own.Equals(factor ??= own))
            {
                throw script.Source.Error(integral.Integrand.Place, "a constant factor has to be positive, and the same for all the integrals of a sum");
            }

            if (covered.Formula != Formula.False && Interior.FindPoint(Region.And(covered, region), job) is { } point)
            {
                throw script.Source.Error(
                    integral.Stages[^1].Low.Place,
                    $"this integral's region overlaps that of an earlier one, as at ({string.Join(", ", point.Select(Decimals.Write))}), so their sum is not the size of one solid");
            }

            covered = Region.Or(covered, region);
        }

        return factor is null ? Form.One : Form.From(factor.ToAlgebraic());
    }

    private Region Check()
    {
        foreach (var stage in integral.Stages)
        {
            var name = script.Draft.Coordinates.Written(stage.Variable.Text);
            if (stage.Variable.Text is "theta" or "phi")
            {
                CheckAngle(stage, name);
            }
            else
            {
                RequireReal(stage.Low, $"the lower limit of {name}");
                RequireReal(stage.High, $"the upper limit of {name}");
                RequireOrdered(stage.Low, stage.High, stage.Low.Place, $"the lower limit of {name} is above the upper");
            }

            if (stage.Variable.Text is "r" or "rho")
            {
                RequireOrdered(new Number(stage.Low.Place, 0, 0), stage.Low, stage.Low.Place, $"the lower limit of the distance {name} is negative");
            }

            reached = Region.And(reached, script.RegionOf(stage.Condition));
            outer.Add(stage);
        }

        if (integral.Height is { } height)
        {
            RequireReal(height.High, "the integrand");
            RequireOrdered(height.Low, height.High, height.High.Place, "this integral is not a volume: the integrand is negative");
        }

        return script.RegionOf(integral.Condition);
    }

    private void CheckAngle(Stage stage, string name)
    {
        var (low, high) = (script.Scope.HalfTurnsNear(stage.Low), script.Scope.HalfTurnsNear(stage.High));
        var fault = low > high ? $"the lower limit of {name} is above the upper"
            : stage.Variable.Text == "theta" ? high - low > 2 ? $"{name} runs through more than a full turn, so the integral counts some points twice" : null
            : low.Sign < 0 || high > 1 ? $"{name} is the angle from the z axis, so it has to stay between 0 and pi" : null;
        if (fault is not null)
        {
            throw script.Source.Error(stage.High.Place, fault);
        }
    }

    /// <summary>An expression is at most itself exactly where it is defined.</summary>
    private void RequireReal(Node value, string what) =>
        RequireNowhere(script.RegionOf(Comparison.Of(value.Place, value, Relation.LessOrEqual, value)).Not(), value.Place, $"{what} is not real (it takes the root of a negative number)");

    private void RequireOrdered(Node low, Node high, Place place, string fault) => RequireNowhere(script.RegionOf(Comparison.Of(place, low, Relation.Greater, high)), place, fault);

    private void RequireNowhere(Region faulty, Place place, string fault)
    {
        if (faulty.Formula == Formula.True && outer.Count == 0)
        {
            throw script.Source.Error(place, fault);
        }

        if (faulty.Formula != Formula.False && Interior.FindPoint(Tidying.Tidy(Region.And(reached, faulty)), job) is { } point)
        {
            var values = outer.Select(stage => $"{script.Draft.Coordinates.Written(stage.Variable.Text)} = {ValueAt(point, stage)}")
                .Concat(script.Draft.Sizes.Where(size => size.Letter != "pi" || !size.Power.IsZero).Select(size => size.Letter == "pi" ? "with lengths scaled so that pi is 1" : $"{size.Letter} = 1"));
            throw script.Source.Error(place, $"{fault} at {string.Join(", ", values)}");
        }
    }

    private string ValueAt(Rational[] point, Stage stage)
    {
        if (stage.Variable.Text is [>= 'x' and <= 'z' and var axis])
        {
            return Decimals.Write(point[axis - 'x']);
        }

        var (x, y, z) = (point[0].ToDouble(), point[1].ToDouble(), point[2].ToDouble());
        var value = stage.Variable.Text switch
        {
            "r" => double.Hypot(x, y),
            "rho" => double.Hypot(double.Hypot(x, y), z),
            "phi" => Math.Atan2(double.Hypot(x, y), z),
            _ => Math.Atan2(y, x) + (Math.Tau * Math.Ceiling((script.Scope.HalfTurnsNear(stage.Low).ToDouble() - (Math.Atan2(y, x) / Math.PI)) / 2)),
        };
        return value.ToString("g6", CultureInfo.InvariantCulture);
    }
}
