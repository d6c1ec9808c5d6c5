using Steinmetz.Algebra;
using Steinmetz.Geometry;
using Steinmetz.Sweeping;
using Steinmetz.Symbolic;
using Steinmetz.Work;
using Steinmetz.Working.Formulas;

namespace Steinmetz.Working.Integrals;

/// <summary>Iterated integrals in cylindrical and spherical coordinates, about one pole and over one portion.</summary>
internal sealed class RoundSetups
{
    /// <summary>More pieces than this are no help to a reader, however many the Cartesian setup has.</summary>
    private const int MostPieces = 8;

    /// <summary>The characters by which limits may be longer than their rival's and still be worth showing.</summary>
    private const int Slack = 8;

    private static readonly Form R = Form.Named("r");
    private static readonly Form Rho = Form.Named("rho");
    private static readonly Form Theta = Form.Named("theta");
    private static readonly Form Phi = Form.Named("phi");

    private readonly Pole pole;
    private readonly Portion portion;
    private readonly Region frame;
    private readonly Projector projector;
    private readonly Job job;

    private RoundSetups(Pole pole, Portion portion, Job job)
    {
        (this.pole, this.portion, this.job) = (pole, portion, job);
        frame = pole.Frame(portion.Region);
        projector = new Projector(Polynomial.CommonField(frame.Surfaces));
    }

    private Form Along => Spelling.Coordinates[pole.Direction];

    /// <summary>Whether each surface turns about the pole or is a plane through it, so that all meridians of a sector are alike.</summary>
    private bool HasProfile => frame.Surfaces.All(surface => Pole.Turns(surface) || IsMeridian(surface));

    /// <summary>The best cylindrical and the best spherical setup, each only if it is about as simple as those before it.</summary>
    public static List<Setup> Fitting(Portions portions, Setup? cartesian, Job job)
    {
        Setup? cylindrical = null, spherical = null;
        foreach (var pole in Pole.Of(portions.Whole.Region))
        {
            // A full turn costs nothing, so a solid of revolution is not cut into wedges.
            var turns = pole.Frame(portions.Whole.Region).Surfaces.All(Pole.Turns);
            foreach (var portion in new[] { portions.Whole, turns ? portions.Half(pole.Direction) : portions.Wedge(pole.Direction) }.Distinct())
            {
                var round = new RoundSetups(pole, portion, job);
                cylindrical = Setup.Better(Setup.Better(cylindrical, round.Shells()), round.Washers());
                spherical = round.Spherical().Aggregate(spherical, Setup.Better);
            }
        }

        Setup?[] fitting = [IfFits(cylindrical, cartesian), IfFits(spherical, Setup.Better(cartesian, cylindrical))];
        return [.. fitting.OfType<Setup>()];
    }

    private static Setup? IfFits(Setup? setup, Setup? rival) =>
        setup is { IsExplicit: true, Pieces.Count: <= MostPieces } && (rival is null || (setup.Cost with { Size = setup.Cost.Size - Slack }).CompareTo(rival.Cost) < 0)
            ? setup
            : null;

    private static bool IsMeridian(Polynomial surface) => surface.TotalDegree == 1 && surface.At(Axis.X, 0).At(Axis.Z, 0).IsZero;

    private static Spelling PolarSpelling(Form along, Form radius, Form angle) =>
        new(Form.Zero, along, Form.Zero, radius, Form.Apply(Function.Cos, angle), Form.Apply(Function.Sin, angle));

    /// <summary>dz dr dθ: the columns of the Cartesian setup, over a shadow that is cut into sectors.</summary>
    private Setup? Shells()
    {
        if (!frame.Surfaces.All(surface => RootFormulas.Exist(surface, Axis.Y)))
        {
            return null;
        }

        var axes = pole.Axes;
        var sweep = portion.Along(axes, job);
        if (sweep.Patches.Count > 3 * MostPieces || CartesianSetups.Sides(sweep).Any(side => side.TotalDegree > 4))
        {
            return null;
        }

        // The sides of one sweep leave out the level lines, which the other has.
        var level = CartesianSetups.Sides(portion.Along([axes[2], axes[1], axes[0]], job)).Select(side => side.Rename(Axis.Z, Axis.Y, Axis.X));
        Polynomial[] curves = [.. CartesianSetups.Sides(sweep).Concat(level).Select(side => pole.Centre(side).Monic()).Distinct()];
        var spelling = PolarSpelling(Along, R, Theta);
        var pieces = Sectors.Cut(curves, Line.Columns(frame, new LimitBook(spelling, Polar.Of)), new LimitBook(spelling, Polar.Of), projector, job);
        return new Setup(CoordinateSystem.Cylindrical, portion, [Theta, R, Along], pole.Point(R, Theta, Along), R, pieces);
    }

    /// <summary>dr dz dθ.</summary>
    private Setup? Washers()
    {
        if (!HasProfile)
        {
            return null;
        }

        var limits = new LimitBook(new Spelling(R, Form.Zero, Along), p => p);
        var pieces = BySector([Polynomial.X, Polynomial.Z, 0], Polynomial.X, profile =>
            Strips.Cut(profile.Surfaces, Strips.CriticalHeights(profile.Surfaces, projector, job), Line.Membership(profile), limits, job));
        return new Setup(CoordinateSystem.Cylindrical, portion, [Theta, Along, R], pole.Point(R, Theta, Along), R, pieces);
    }

    /// <summary>dρ dφ dθ, from the centre of each sphere, and from the origin of a sphere that passes through it.</summary>
    private IEnumerable<Setup> Spherical()
    {
        var spheres = frame.Surfaces.Where(surface =>
            HasProfile && surface.TotalDegree == 2 && surface.Coefficient(Axis.Y, 2).Equals(surface.Coefficient(Axis.X, 2))).ToList();
        var centres = spheres.Select(sphere => RootFormulas.Centred(sphere, Axis.Y).Centre)
            .Concat(spheres.Where(sphere => sphere.Compose(0, 0, 0).IsZero).Select(_ => Polynomial.Zero));
        foreach (var centre in centres.Distinct().Take(3))
        {
            var limits = new LimitBook(PolarSpelling(Form.Zero, Rho, Phi), Polar.Of);
            var pieces = BySector([Polynomial.Z, Polynomial.X + centre, 0], Polynomial.Z, profile =>
                Sectors.Cut(profile.Surfaces, Line.Membership(profile), limits, projector, job));
            var (sine, cosine) = (Form.Apply(Function.Sin, Phi), Form.Apply(Function.Cos, Phi));
            var point = pole.Point(Rho * sine, Theta, Form.From(centre) + (Rho * cosine));
            yield return new Setup(CoordinateSystem.Spherical, portion, [Theta, Phi, Rho], point, Rho * Rho * sine, pieces);
        }
    }

    /// <summary>Cuts the profile in each sector between the planes through the pole.</summary>
    /// <param name="meridian">The frame's point that a point of the profile's plane stands for.</param>
    /// <param name="distance">The variable of that plane that is the distance from the pole.</param>
    /// <param name="cut">Gives the pieces of a normalised profile.</param>
    private List<Piece> BySector(Polynomial[] meridian, Polynomial distance, Func<Region, List<Piece>> cut) =>
        Sectors.Around([.. frame.Surfaces.Where(IsMeridian)], projector, job, (side, slope, _, _) => cut(
            Region.And(
                frame.Replace(surface => Region.Negative(IsMeridian(surface) ? surface.Compose(side, 0, side * slope) : surface.Compose(meridian))),
                Region.Negative(-distance)).Normalise()));
}
