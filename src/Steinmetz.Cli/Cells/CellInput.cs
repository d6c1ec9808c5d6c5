using System.CommandLine;
using Steinmetz.Cli.Shell;
using Steinmetz.Transport.Reading;
using Steinmetz.Transport.Reduction;

namespace Steinmetz.Cli.Cells;

/// <summary>The option that makes one cell of a model the solid of any command.</summary>
internal sealed class CellInput : Option<string>
{
    public CellInput()
        : base("--cell")
    {
        HelpName = "ID";
        Description = "INPUT is an OpenMC or MCNP model, and the solid is this cell of it.";
    }

    public static Solid Parse(InputText input, int cell, int digits, CancellationToken cancellation) => input.SolidName is not null
        ? throw new UsageException("choose one of --cell and --solid")
        : new ModelFile(input.Text, input.Path).Use(text => new Solid(CellSolid.Of(ModelReader.Read(text, digits), cell, cancellation)));

    /// <summary>The model's text with the cell's id; null if the option is not given.</summary>
    public InputText? Read(ParseResult arguments, string input, Terminal terminal)
    {
        if (arguments.GetValue(this) is not { } text)
        {
            return null;
        }

        var id = Numbers.TryInteger(text) ?? throw new UsageException($"--cell takes the number of a cell, not '{text}'");
        var file = ModelFile.Read(input, terminal);
        return new InputText(file.Text, file.Path, Cell: id);
    }
}
