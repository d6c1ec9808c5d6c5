using System.Drawing;
using System.Numerics;
using SkiaSharp;
using Steinmetz.Publishing.Figures.Drawings;

namespace Steinmetz.Publishing.Figures.Formats;

/// <summary>Paints with Skia, in memory. Nothing else loads its native library.</summary>
internal static class Png
{
    private const float PixelsPerPoint = 300f / 72;

    public static byte[] Encode(Drawing drawing)
    {
        var size = drawing.Size * PixelsPerPoint;
        using var bitmap = new SKBitmap((int)MathF.Ceiling(size.X), (int)MathF.Ceiling(size.Y), SKColorType.Rgba8888, SKAlphaType.Opaque);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        canvas.Scale(PixelsPerPoint);
        canvas.Translate(-drawing.Low.X, drawing.High.Y);
        foreach (var mark in drawing.Marks)
        {
            Paint(canvas, mark);
        }

        using var data = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        return data.ToArray();
    }

    private static void Paint(SKCanvas canvas, Mark mark)
    {
        switch (mark)
        {
            case Fill fill:
                Paint(canvas, fill.Rings, fill.Colour, null);
                break;
            case Stroke stroke:
                Paint(canvas, stroke.Lines, stroke.Pen.Colour, stroke.Pen);
                break;
            case Dot dot:
                Disc(canvas, dot.Centre, Dot.Radius + (Dot.RimWidth / 2), Palette.Ink);
                Disc(canvas, dot.Centre, Dot.Radius - (Dot.RimWidth / 2), dot.IsHidden ? Color.White : Palette.Ink);
                break;
            case Label label:
                Write(canvas, label);
                break;
        }
    }

    private static void Paint(SKCanvas canvas, IEnumerable<Vector2[]> lines, Color colour, Pen? pen)
    {
        using var path = new SKPath { FillType = SKPathFillType.EvenOdd };
        foreach (var line in lines)
        {
            path.AddPoly([.. line.Select(At)], close: pen is null);
        }

        using var paint = Brush(colour);
        using var dashes = pen is { Gap: > 0 } ? SKPathEffect.CreateDash([pen.Dash, pen.Gap], 0) : null;
        (paint.IsStroke, paint.StrokeWidth, paint.PathEffect) = (pen is not null, pen?.Width ?? 0, dashes);
        canvas.DrawPath(path, paint);
    }

    private static void Disc(SKCanvas canvas, Vector2 centre, float radius, Color colour)
    {
        using var paint = Brush(colour);
        canvas.DrawCircle(At(centre), radius, paint);
    }

    /// <summary>Letters are drawn as outlines, which no system's hinting changes.</summary>
    private static void Write(SKCanvas canvas, Label label)
    {
        const float Em = 256;
        using var letters = new SKPath();
        var width = 0f;
        foreach (var run in label.Text.Runs)
        {
            using var type = new SKPaint { Typeface = run.IsItalic ? Typefaces.Italic : Typefaces.Roman, TextSize = Em, HintingLevel = SKPaintHinting.NoHinting };
            using var outline = type.GetTextPath(run.Text, 0, 0);
            var scale = Lettering.FontSize * (run.IsSubscript ? Lettering.SubscriptScale : 1) / Em;
            outline.Transform(SKMatrix.CreateScaleTranslation(scale, scale, width, run.IsSubscript ? Lettering.SubscriptDrop : 0));
            letters.AddPath(outline);
            width += scale * type.MeasureText(run.Text);
        }

        letters.Offset(At(label.Centre - new Vector2(width / 2, Label.Drop)));
        using var paint = Brush(Palette.Ink);
        canvas.DrawPath(letters, paint);
    }

    private static SKPaint Brush(Color colour) =>
        new() { Color = new SKColor((uint)colour.ToArgb()), IsAntialias = true, StrokeCap = SKStrokeCap.Round, StrokeJoin = SKStrokeJoin.Round };

    private static SKPoint At(Vector2 point) => new(point.X, -point.Y);
}
