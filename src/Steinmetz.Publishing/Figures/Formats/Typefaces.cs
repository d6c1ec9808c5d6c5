using SkiaSharp;

namespace Steinmetz.Publishing.Figures.Formats;

/// <summary>KaTeX's Computer Modern, which Typefaces.targets embeds so that a PNG needs no font of the system.</summary>
internal static class Typefaces
{
    public static SKTypeface Roman { get; } = Load("KaTeX_Main-Regular.ttf");

    public static SKTypeface Italic { get; } = Load("KaTeX_Math-Italic.ttf");

    private static SKTypeface Load(string name)
    {
        using var stream = typeof(Typefaces).Assembly.GetManifestResourceStream(name)!;
        using var data = SKData.Create(stream);
        return SKTypeface.FromData(data);
    }
}
