namespace Steinmetz.Transport.Models;

/// <summary>The largest models that are accepted.</summary>
internal static class ModelLimits
{
    public const int TextLength = 100_000_000;

    /// <summary>The most digits of a volume.</summary>
    public const int Digits = 1000;

    /// <summary>Of a number as it is written, and of its decimal exponent.</summary>
    public const int NumberLength = 400;

    /// <summary>Of brackets in a region, of cells that refer to cells, and of universes.</summary>
    public const int Nesting = 500;

    /// <summary>Half-spaces in one cell, once its complements are written out.</summary>
    public const int RegionSize = 1_000_000;

    /// <summary>Entries in one lattice or one list.</summary>
    public const int Entries = 20_000_000;

    /// <summary>Elements of lattices that are cut by what holds them, not counting rows of equal ones.</summary>
    public const int CutElements = 200_000;

    /// <summary>Instances that can be listed.</summary>
    public const int Instances = 1_000_000;

    /// <summary>Instances that can be joined into one solid.</summary>
    public const int InstancesInSolid = 2000;
}
