using Steinmetz.Algebra;
using Steinmetz.Geometry;
using Steinmetz.Sweeping;
using Steinmetz.Work;

namespace Steinmetz.Anatomy;

/// <summary>
/// The sweep does not cut a face that another one touches along a curve, if the face carries on unchanged. That can only
/// happen where two surfaces are tangent along the curve or three pass through it.
/// </summary>
internal static class ContactCurves
{
    /// <summary>The same boundary, with its patches cut over the shadows of all such curves.</summary>
    public static Sweep Cut(Sweep sweep, Job job)
    {
        var faces = sweep.Patches.Select(patch => patch.Face).DistinctBy(face => face.Number).ToDictionary(face => face.Number);
        List<Polynomial> shadows = [.. faces.Values
            .SelectMany(face => face.Curves.Where(curve => !curve.IsSilhouette && MayBeContact(face, curve, faces, job)))
            .Select(curve => curve.Polynomial).Distinct()];
        if (shadows.Count == 0)
        {
            return sweep;
        }

        // The walls over the shadows are parallel to y, so they part the solid in two and add no patches of their own.
        var part = Region.Xor(shadows.Select(Region.Negative));
        var halves = ((Region[])[part, part.Not()]).Select(half => Sweep.Along(Region.And(sweep.Region, half), sweep.Axes, job));
        return sweep with { Patches = [.. halves.SelectMany(half => half.Patches)] };
    }

    private static bool MayBeContact(Face face, Curve curve, Dictionary<int, Face> faces, Job job)
    {
        job.ThrowIfCancelled();
        return curve.Neighbours.Where(faces.ContainsKey).ToList() switch
        {
            [] => false,
            [var other] => IsRepeated(curve.Polynomial, face.Surface, faces[other].Surface),
            _ => true,
        };
    }

    /// <summary>Tested in one slice, so it may say yes too often.</summary>
    private static bool IsRepeated(Polynomial shadow, Polynomial first, Polynomial second)
    {
        const int Height = 1009;
        var row = shadow.At(Axis.Z, Height);
        return 2 * shadow.TotalDegree <= first.TotalDegree * second.TotalDegree
            && (row.IsConstant || Division.DivRem(Elimination.Resultant(first.At(Axis.Z, Height), second.At(Axis.Z, Height), Axis.Y), row * row, Axis.X).Remainder.IsZero);
    }
}
