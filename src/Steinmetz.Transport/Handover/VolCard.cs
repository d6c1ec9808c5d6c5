using System.Text;
using Steinmetz.Transport.Volumes;

namespace Steinmetz.Transport.Handover;

/// <summary>MCNP's VOL card: one entry for each cell, in the order of the cell cards.</summary>
internal static class VolCard
{
    /// <summary>Older versions of MCNP read no further.</summary>
    private const int Columns = 80;

    /// <summary>MCNP keeps no more digits than these.</summary>
    private const int MostDigits = 17;

    /// <summary>A cell with no volume, or with fewer digits than were asked for, is jumped over and so left to MCNP.</summary>
    public static string Write(IEnumerable<CellVolume> cells, int digits)
    {
        var card = new StringBuilder("VOL  ");
        var lineStart = 0;
        foreach (var cell in cells)
        {
            var entry = cell.Volume is { IsNothing: false, Trouble: null } && cell.Volume.Round(Math.Min(digits, MostDigits)) is { } volume ? volume.Value : "J";
            if (card.Length - lineStart + 1 + entry.Length > Columns)
            {
                lineStart = card.Append('\n').Length;
                card.Append(' ', 5);
            }

            card.Append(' ').Append(entry);
        }

        return card.Append('\n').ToString();
    }
}
