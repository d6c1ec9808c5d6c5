using Steinmetz.Flint;

namespace Steinmetz.Symbolic;

internal static class Enclosure
{
    private const int MostSpareBits = 1 << 17;

    /// <summary>Raises the working precision until so many bits are correct, or it is plain that the value may be zero.</summary>
    public static Ball Accurate(Func<int, Ball> valueAt, int accurateBits)
    {
        for (var spare = 32; ; spare *= 4)
        {
            var value = valueAt(accurateBits + spare);
            if (value.AccurateBits >= accurateBits || spare >= MostSpareBits)
            {
                return value;
            }
        }
    }
}
