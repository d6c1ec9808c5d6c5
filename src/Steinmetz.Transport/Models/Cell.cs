using Steinmetz.Geometry;

namespace Steinmetz.Transport.Models;

/// <summary>A region of a universe that holds either material or a fill.</summary>
internal sealed class Cell(int id, int line, int universe, Formula region)
{
    public int Id => id;

    /// <summary>The line of the file on which the cell is defined.</summary>
    public int Line => line;

    public int Universe => universe;

    public Formula Region => region;

    public string? Name { get; init; }

    /// <summary>One material, or one for each instance; null stands for void. Empty for a filled cell.</summary>
    public IReadOnlyList<int?> Materials { get; init; } = [];

    public Fill? Fill { get; set; }
}
