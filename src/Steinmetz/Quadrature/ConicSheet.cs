using Steinmetz.Algebra;
using Steinmetz.Flint;
using Steinmetz.Sweeping;

namespace Steinmetz.Quadrature;

/// <summary>A patch's sheet as one root in y of a conic whose coefficients depend on a parameter, written as z.</summary>
/// <param name="Conic">The conic, in local coordinates.</param>
/// <param name="IsUpper">Whether the sheet is the higher of two roots.</param>
/// <param name="TurnsAtLeft">Whether the two roots meet at the left side.</param>
/// <param name="TurnsAtRight">The same at the right.</param>
/// <param name="Parameter">The parameter as a function of the height; null if it is the height itself.</param>
internal sealed record ConicSheet(Polynomial Conic, bool IsUpper, bool TurnsAtLeft, bool TurnsAtRight, Branch? Parameter = null)
{
    /// <summary>Null unless the surface's slices are conics, or nested ellipses.</summary>
    public static ConicSheet? Of(LocalPatch patch)
    {
        var (sheet, face) = (patch.Sheet, patch.Patch.Face);
        var (leftIsSilhouette, rightIsSilhouette) = (face.CurveOf(patch.Patch.Left).DiscriminantPower > 0, face.CurveOf(patch.Patch.Right).DiscriminantPower > 0);
        if (AxisChoice.HasConicSlices(sheet.Polynomial, Axis.X, Axis.Y))
        {
            return new ConicSheet(sheet.Polynomial, sheet.Index == 1, leftIsSilhouette, rightIsSilhouette);
        }

        if (Revolution.Of(sheet.Polynomial) is not { } round)
        {
            return null;
        }

        // The line along y crosses the outermost ellipses, twice each. Only the innermost of those can turn at a side,
        // and it does so to the left of the centre on the left; any other silhouette there is the next ellipse inside.
        var crossed = sheet.Count / 2;
        var fromInside = sheet.Index < crossed ? crossed - 1 - sheet.Index : sheet.Index - crossed;
        var profile = round.Profile();
        var ellipses = RootsAtSample(profile, patch, _ => true).Count;
        int SideOfCentre(Branch side) =>
            RootsAtSample(side.Polynomial.Substitute(Axis.X, Polynomial.X + round.CentreX), patch, roots => roots[side.Index].Sign != 0)[side.Index].Sign;

        return new ConicSheet(
            round.Ellipse() - Polynomial.Z,
            sheet.Index >= crossed,
            fromInside == 0 && leftIsSilhouette && SideOfCentre(patch.Left) < 0,
            fromInside == 0 && rightIsSilhouette && SideOfCentre(patch.Right) > 0,
            new Branch(profile, ellipses - crossed + fromInside, ellipses));
    }

    private static List<Ball> RootsAtSample(Polynomial curve, LocalPatch patch, Func<List<Ball>, bool> areSharp) =>
        RealRoots.Sharpen(curve.At(Axis.Z, patch.SampleZ), Axis.X, areSharp);
}
