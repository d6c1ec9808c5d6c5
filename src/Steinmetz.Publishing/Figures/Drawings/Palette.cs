using System.Drawing;

namespace Steinmetz.Publishing.Figures.Drawings;

/// <summary>The colours and pens of all figures. Faces stay light, so that dashes and labels can be read on them.</summary>
internal static class Palette
{
    private static readonly Color[] Hues =
        [Rgb(0x8DB8E2), Rgb(0xF2C078), Rgb(0x9CCFA4), Rgb(0xE8A0A0), Rgb(0xB9A8DE), Rgb(0x86CFD0), Rgb(0xD9D27E), Rgb(0xCDAE94)];

    public static Color Ink { get; } = Rgb(0x1A1D24);

    /// <summary>For the flat faces of a solid that has curved ones too.</summary>
    public static Color Neutral { get; } = Rgb(0xD5D3CC);

    public static Pen Edge { get; } = new(Ink, 0.8f);

    public static Pen Outline { get; } = new(Ink, 0.6f);

    public static Pen HiddenEdge { get; } = new(Rgb(0x4A505C), 0.45f, 2.2f, 2.4f);

    public static Pen Wire { get; } = new(Rgb(0x56627A), 0.4f);

    public static Pen HiddenWire { get; } = Wire with { Width = 0.3f, Dash = 1.2f, Gap = 2 };

    public static Pen Axis { get; } = new(Rgb(0x555555), 0.5f);

    public static Pen HiddenAxis { get; } = Axis with { Dash = 0.1f, Gap = 1.9f };

    public static Pen Leader { get; } = new(Ink, 0.3f);

    public static Pen Curve { get; } = new(Rgb(0x1F4E8C), 1.1f);

    public static Pen Cut { get; } = new(Rgb(0xB3202C), 1);

    public static Pen HiddenCut { get; } = Cut with { Width = 0.6f, Dash = 2.2f, Gap = 2.2f };

    public static Color CutFace { get; } = Color.FromArgb(80, Rgb(0xE0434B));

    public static Color Glass { get; } = Color.FromArgb(70, Rgb(0xA9B0BC));

    public static Color Hue(int index) => Hues[index % Hues.Length];

    public static Pen Ruling(int family) => new(Rgb(family == 0 ? 0x1F4E9C : 0xB3202C), 0.3f) { GivesWay = true };

    /// <summary>A colour in the light, from 0 in the deepest shade to 1 where it faces the lamp.</summary>
    public static Color Lit(Color colour, double light)
    {
        const double Plain = 0.6;

        // Shade deepens a colour as well as darkening it, or it would turn to mud.
        double Shaded(byte value, double depth) => 255 * Math.Pow(value / 255.0, 1 + (0.7 * depth)) * (1 - (0.36 * depth));
        int Channel(byte value) => (int)Math.Round(light < Plain ? Shaded(value, Plain - light) : value + ((255 - value) * 1.45 * (light - Plain)));
        return Color.FromArgb(Channel(colour.R), Channel(colour.G), Channel(colour.B));
    }

    private static Color Rgb(int value) => Color.FromArgb(255, Color.FromArgb(value));
}
