using System.Numerics;
using Steinmetz.Meshing.Space;

namespace Steinmetz.Publishing.Figures.Viewing;

/// <summary>A parallel projection into pixels: x to the right, y up and z towards the eye, all to one scale.</summary>
internal sealed class Camera
{
    /// <summary>So many pixels round the picture stay empty.</summary>
    private const int Border = 4;

    private const double MostPixels = 2400;

    private readonly Point right, up, toEye, anchor, shift;
    private readonly double unit;

    /// <summary>Fits the points into a square of so many typographic points, seen from these angles in degrees.</summary>
    public Camera(double azimuth, double elevation, IReadOnlyList<Point> points, double size)
    {
        var ((sinA, cosA), (sinE, cosE)) = (double.SinCosPi(azimuth / 180), double.SinCosPi(elevation / 180));
        (right, toEye, anchor) = (new Point(-sinA, cosA, 0), new Point(cosA * cosE, sinA * cosE, sinE), points[0]);
        up = toEye.Cross(right);
        var turned = points.Select(point => Turn(point - anchor)).ToList();
        var (low, high) = (turned.Aggregate(Point.Min), turned.Aggregate(Point.Max));
        var pixels = Math.Clamp(6 * size, 900, MostPixels);
        (unit, PixelsPerPoint) = (Math.Max(high.X - low.X, high.Y - low.Y) / pixels, (float)(pixels / size));
        shift = new Point(Border, Border, 0) - (low / unit);
        (Width, Height) = ((int)((high.X - low.X) / unit) + (2 * Border) + 2, (int)((high.Y - low.Y) / unit) + (2 * Border) + 2);
    }

    public int Width { get; }

    public int Height { get; }

    public float PixelsPerPoint { get; }

    /// <summary>A direction in the camera's axes.</summary>
    public Point Turn(Point direction) => new(direction.Dot(right), direction.Dot(up), direction.Dot(toEye));

    public Point Project(Point point) => (Turn(point - anchor) / unit) + shift;

    public Vector2 OnPage(Point pixel) => new Vector2((float)pixel.X, (float)pixel.Y) / PixelsPerPoint;
}
