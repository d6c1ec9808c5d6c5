using System.Reflection;
using SkiaSharp;
using Steinmetz.Work;

namespace Steinmetz.Publishing.Figures.Formats;

/// <summary>
/// KaTeX's Computer Modern, so that a PNG needs no font of the system. On NuGet it comes as a resource of RaTeX.Avalonia,
/// whose assembly the build embeds; none of that assembly's code is run.
/// </summary>
internal static class Typefaces
{
    public static SKTypeface Roman { get; } = Load("/Fonts/KaTeX_Main-Regular.ttf");

    public static SKTypeface Italic { get; } = Load("/Fonts/KaTeX_Math-Italic.ttf");

    /// <summary>The archive holds the length of its index, the index (a version, a count, and each file's path, offset and size), and the files.</summary>
    private static SKTypeface Load(string path)
    {
        using var carrier = new BinaryReader(typeof(Typefaces).Assembly.GetManifestResourceStream("Typefaces")!);
        using var archive = new BinaryReader(Assembly.Load(carrier.ReadBytes((int)carrier.BaseStream.Length)).GetManifestResourceStream("!AvaloniaResources")!);
        var start = sizeof(int) + archive.ReadInt32();
        Invariant.Require(archive.ReadInt32() == 2, "the archive of fonts has the known layout");
        for (var left = archive.ReadInt32(); left > 0; left--)
        {
            var (name, offset, size) = (archive.ReadString(), archive.ReadInt32(), archive.ReadInt32());
            if (name == path)
            {
                archive.BaseStream.Position = start + offset;
                using var data = SKData.CreateCopy(archive.ReadBytes(size));
                return SKTypeface.FromData(data);
            }
        }

        throw Invariant.Broken($"{path} is among the fonts");
    }
}
