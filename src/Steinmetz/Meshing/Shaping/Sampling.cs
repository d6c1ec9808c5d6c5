using Steinmetz.Meshing.Space;

namespace Steinmetz.Meshing.Shaping;

/// <summary>Decides where the draft needs points: close enough that no normal or tangent turns far from one to the next.</summary>
internal static class Sampling
{
    /// <summary>The shortest step of a parameter that is still halved.</summary>
    public const double LeastStep = 1.0 / (1 << 20);

    /// <summary>Towards a singular point the normal never settles, so an arc this near to its chord is left alone.</summary>
    public const double LeastSag = 2e-5;

    private const double MostTurn = 0.4;

    /// <summary>Points of a curve on the surfaces, at parameters strictly between 0 and 1. There is always at least one.</summary>
    public static List<(double S, Point Point)> Along(Func<double, Point> curve, LocalSurface[] surfaces)
    {
        var samples = new List<(double, Point)>();
        var leastDepth = surfaces.Max(surface => surface.Degree) > 2 ? 1 : 0;
        void Halve(double from, Point start, double to, Point stop, int depth)
        {
            var s = (from + to) / 2;
            var middle = curve(s);
            var kink = ((middle - start).Unit - (stop - middle).Unit).Length;
            var again = to - from > LeastStep && start.DistanceTo(stop) > 1e-9 && (depth < leastDepth
                || (kink > MostTurn && kink * Math.Min(start.DistanceTo(middle), middle.DistanceTo(stop)) > 1e-9)
                || surfaces.Any(surface => IsCoarse(start, surface.Normal(start), middle, surface.Normal(middle))
                    || IsCoarse(middle, surface.Normal(middle), stop, surface.Normal(stop))));
            if (again)
            {
                Halve(from, start, s, middle, depth + 1);
            }

            samples.Add((s, middle));
            if (again)
            {
                Halve(s, middle, to, stop, depth + 1);
            }
        }

        Halve(0, curve(0), 1, curve(1), 0);
        return samples;
    }

    /// <summary>Whether the surface bends too much between two of its points.</summary>
    public static bool IsCoarse(Point first, Point firstNormal, Point second, Point secondNormal, double leastSag = LeastSag)
    {
        var chord = second - first;
        var turn = Gauge.Turn(chord, firstNormal, secondNormal);
        return turn > MostTurn && turn * chord.Length > 8 * leastSag;
    }
}
