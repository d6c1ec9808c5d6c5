using System.Drawing;
using System.Globalization;
using System.Numerics;
using Steinmetz.Publishing.Figures.Drawings;

namespace Steinmetz.Publishing.Figures.Formats;

/// <summary>Writes plain TikZ, with no libraries. TeX sets the labels in the document's own font.</summary>
internal static class Tikz
{
    public const int Shades = 32;

    private const int PointsOnALine = 8;

    public static string Picture(Drawing drawing) => string.Join('\n',
    [
        @"\begin{tikzpicture}[x=1bp, y=1bp, line cap=round, line join=round, even odd rule,",
        $@"  every node/.style={{anchor=base, inner sep=0pt, text=black, font=\fontsize{{{Number(Lettering.FontSize)}}}{{11}}\selectfont}}]",
        $@"\useasboundingbox {At(drawing.Low)} rectangle {At(drawing.High)};",
        .. drawing.Marks.Select(Write),
        "\\end{tikzpicture}%\n",
    ]);

    /// <summary>A page of the picture's own size.</summary>
    public static string Document(Drawing drawing) => $$$"""
        % Compile this file alone, or \input it in a document that loads tikz.
        \ifdefined\tikzpicture
          \def\afterfigure{}%
        \else
          \documentclass{article}
          \usepackage[papersize={{{{Number(drawing.Size.X + 1)}}}bp,{{{Number(drawing.Size.Y + 1)}}}bp}, margin=0pt]{geometry}
          \usepackage{tikz}
          \pagestyle{empty}
          \def\afterfigure{\end{document}}
          \begin{document}\noindent
        \fi
        {{{Picture(drawing)}}}\afterfigure

        """.ReplaceLineEndings("\n");

    private static string Write(Mark mark) => mark switch
    {
        Fill { Colour: var colour } fill =>
            $@"{Define(colour)}\fill[figureink{(colour.A == 255 ? "" : ", opacity=" + Number(colour.A / 255f))}] {string.Join("\n  ", fill.Rings.Select(ring => Path(ring) + "--cycle"))};",

        // One path a line, since TeX's time grows with the square of a path's length.
        Stroke { Pen: var pen } stroke => string.Join('\n',
        [
            $@"{Define(pen.Colour)}\begin{{scope}}[figureink, line width={Number(pen.Width)}bp{Dashes(pen)}]",
            .. stroke.Lines.Select(line => $@"\draw {Path(line)};"),
            @"\end{scope}",
        ]),
        Dot dot => $@"\filldraw[draw=black, fill={(dot.IsHidden ? "white" : "black")}, line width={Number(Dot.RimWidth)}bp] {At(dot.Centre)} circle[radius={Number(Dot.Radius)}];",
        Label label => $@"\node at {At(label.Centre - new Vector2(0, Label.Drop))} {{${label.Text.Latex}$}};",
        _ => throw new ArgumentException("The mark has no TikZ.", nameof(mark)),
    };

    private static string Define(Color colour) => FormattableString.Invariant($@"\definecolor{{figureink}}{{RGB}}{{{colour.R},{colour.G},{colour.B}}}");

    private static string Dashes(Pen pen) => pen.Gap > 0 ? $", dash pattern=on {Number(pen.Dash)}bp off {Number(pen.Gap)}bp" : "";

    private static string Path(Vector2[] line) => string.Join("\n  --", line.Chunk(PointsOnALine).Select(points => string.Join("--", points.Select(At))));

    private static string At(Vector2 point) => FormattableString.Invariant($"({point.X:0.#},{point.Y:0.#})");

    private static string Number(float value) => value.ToString("0.##", CultureInfo.InvariantCulture);
}
