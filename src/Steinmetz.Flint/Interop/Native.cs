using System.Runtime.InteropServices;

namespace Steinmetz.Flint.Interop;

/// <summary>FLINT's functions under their own names. Only those that both 2.9 and 3.x export are bound.</summary>
internal static partial class Native
{
    public const int RoundToNearest = 4;

    private const string Flint = "flint";

    static Native() =>
        NativeLibrary.SetDllImportResolver(typeof(Native).Assembly, (name, _, _) => name == Flint ? FlintLibrary.Handle : 0);
}
