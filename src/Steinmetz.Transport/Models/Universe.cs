namespace Steinmetz.Transport.Models;

/// <summary>Cells that are meant to fill space without overlapping, in the order of the file.</summary>
internal sealed class Universe(int id, int line) : Container(id, line)
{
    public List<Cell> Cells { get; } = [];

    public override string Kind => "universe";

    public override IEnumerable<Fill> Fills => Cells.Select(cell => cell.Fill).OfType<Fill>();
}
