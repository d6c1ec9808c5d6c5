using System.Text.RegularExpressions;
using Steinmetz.Publishing.Figures.Formats;

namespace Steinmetz.Publishing.Solutions.Documents;

/// <summary>Writes a document as a whole LaTeX file that needs only amsmath, geometry and graphicx, and TikZ to show its figures.</summary>
internal static partial class Latex
{
    private const string Preamble = """
        \documentclass[11pt]{article}
        \usepackage{amsmath,graphicx}
        \usepackage[margin=1in]{geometry}
        \IfFileExists{tikz.sty}{\usepackage{tikz}}{}
        \setlength{\parindent}{0pt}
        \setlength{\parskip}{0.5\baselineskip}
        \setlength{\emergencystretch}{4em}
        \renewcommand{\labelitemi}{$\bullet$}

        % A displayed formula, made smaller if it is wider than the line.
        \newsavebox{\formulabox}
        \newcommand{\formula}[1]{%
          \sbox{\formulabox}{$\displaystyle #1$}%
          \[\ifdim\wd\formulabox>\linewidth \resizebox{\linewidth}{!}{\usebox{\formulabox}}\else\usebox{\formulabox}\fi\]}
        """;

    public static string Write(Document document) => string.Join('\n',
    [
        Preamble,
        "",
        @"\begin{document}",
        $@"\begin{{center}}\Large\bfseries {Escape(document.Title)}\end{{center}}",
        .. document.Sections.SelectMany(Write),
        "",
        "\\end{document}\n",
    ]);

    // A display belongs to the paragraph before it, so no blank line comes between them.
    private static IEnumerable<string> Write(Section section) => section.Blocks
        .Select(block => (block is Paragraph ? "\n" : "") + Write(block)).Prepend($"\n\\subsection*{{{Escape(section.Heading)}}}");

    private static string Write(Block block) => block switch
    {
        Paragraph paragraph => Write(paragraph.Prose),
        Bullets bullets => string.Join('\n',
            [@"\begin{itemize}\setlength{\itemsep}{0pt}\raggedright", .. bullets.Items.Select(item => $@"\item {Write(item)}"), @"\end{itemize}"]),
        Display display => $@"\formula{{{display.Maths.Latex}}}",
        Figure figure => $"\\begin{{center}}\\ifdefined\\tikzpicture\n{Tikz.Picture(figure.Drawing)}\\else[This figure needs the package tikz.]\\fi\\end{{center}}",
        _ => throw new ArgumentException("The block has no LaTeX.", nameof(block)),
    };

    private static string Write(Prose prose) => prose.Write(Escape, maths => $"${maths.Latex}$");

    private static string Escape(string words) => Special().Replace(words, match => match.Value switch
    {
        "--" => "-{}-",
        "#" or "%" or "&" => @"\" + match.Value,
        _ => FormattableString.Invariant($@"\texttt{{\char{(int)match.Value[0]}}}"),
    });

    [GeneratedRegex(@"--|[\\{}$&#^_~%<>|]")]
    private static partial Regex Special();
}
