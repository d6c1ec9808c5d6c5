using Steinmetz.Meshing.Space;
using Steinmetz.Meshing.Tiling;

namespace Steinmetz.Meshing.Shaping;

/// <summary>
/// An edge of the solid: seams end to end, with a parameter that grows by 1 along each. Its points come from the exact
/// description, so they are right even where the surfaces that meet in it are tangent or singular.
/// </summary>
internal sealed class Chain(IReadOnlyList<(Seam Seam, bool IsForward)> links, Shell shell)
{
    private readonly List<double> parameters = [];
    private readonly List<Point> points = [];

    public IReadOnlyList<(Seam Seam, bool IsForward)> Links => links;

    public Node Start => links[0].IsForward ? links[0].Seam.From : links[0].Seam.To;

    public void Remember(double parameter, Point point)
    {
        if (parameters.BinarySearch(parameter) is < 0 and var missing)
        {
            parameters.Insert(~missing, parameter);
            points.Insert(~missing, point);
        }
    }

    /// <summary>A point about as far from one known point as from another.</summary>
    public (double Parameter, Point Point) Halfway(double from, double to)
    {
        var (first, last) = Indices(from, to);
        var (start, stop) = (points[first], points[last]);
        double Lead(int index) => (points[index].DistanceTo(start) - points[index].DistanceTo(stop)) / start.DistanceTo(stop);

        var past = first + 1;
        for (var attempt = 0; attempt < 24; attempt++)
        {
            for (past = first + 1; past < last && Lead(past) < 0;)
            {
                past++;
            }

            var nearest = -Lead(past - 1) < Lead(past) ? past - 1 : past;
            if (Math.Abs(Lead(nearest)) < 0.15)
            {
                return (parameters[nearest], points[nearest]);
            }

            var share = attempt < 2 ? Math.Clamp(Lead(past - 1) / (Lead(past - 1) - Lead(past)), 0.1, 0.9) : 0.5;
            Sample(parameters[past - 1] + ((double.IsNaN(share) ? 0.5 : share) * (parameters[past] - parameters[past - 1])));
            last = Indices(from, to).Last;
        }

        past = Math.Min(past, last - 1);
        return (parameters[past], points[past]);
    }

    /// <summary>How far the edge strays from the chord between two known points.</summary>
    public double Deviation(double from, double to)
    {
        Halfway(from, to);
        var (first, last) = Indices(from, to);
        var direction = (points[last] - points[first]).Unit;
        var deviation = 0.0;
        for (var index = first + 1; index < last; index++)
        {
            var offset = points[index] - points[first];
            deviation = Math.Max(deviation, direction.IsZero ? offset.Length : offset.Cross(direction).Length);
        }

        return deviation;
    }

    private (int First, int Last) Indices(double from, double to) =>
        (parameters.BinarySearch(Math.Min(from, to)), parameters.BinarySearch(Math.Max(from, to)));

    private void Sample(double parameter)
    {
        var index = Math.Min((int)parameter, links.Count - 1);
        var (seam, isForward) = links[index];
        Remember(parameter, shell.ToLocal(seam.At(isForward ? parameter - index : index + 1 - parameter)));
    }
}

/// <summary>The part of a chain that one side of the mesh stands for, between two of its parameters.</summary>
internal sealed class Stretch(Chain chain, Vertex first, double from, Vertex second, double to)
{
    private double? deviation;

    public Chain Chain => chain;

    public Vertex First => first;

    public Vertex Second => second;

    public double Deviation => deviation ??= chain.Deviation(from, to);

    public double ParameterOf(Vertex end) => end == first ? from : to;
}
