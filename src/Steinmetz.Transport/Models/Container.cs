namespace Steinmetz.Transport.Models;

/// <summary>What a cell can be filled with: a universe or a lattice.</summary>
internal abstract class Container(int id, int line)
{
    public int Id => id;

    public int Line => line;

    /// <summary>"universe" or "lattice".</summary>
    public abstract string Kind { get; }

    /// <summary>Everything that is placed directly in this container.</summary>
    public abstract IEnumerable<Fill> Fills { get; }

    public override string ToString() => FormattableString.Invariant($"{Kind} {Id}");
}
