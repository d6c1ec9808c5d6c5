using Steinmetz.Flint;
using Steinmetz.Transport.Models;
using Steinmetz.Transport.Reading.Mcnp;
using Steinmetz.Transport.Reading.OpenMC;
using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Reading;

/// <summary>Tells the two formats apart by their text, because MCNP decks have no usual file ending.</summary>
internal static class ModelReader
{
    /// <summary>Reads a model whose volumes will be wanted to so many digits.</summary>
    /// <exception cref="ModelException">The text is not a model that we can read.</exception>
    public static Model Read(string text, int digits)
    {
        FlintLibrary.Require();
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new ModelException("the file is empty; expected OpenMC's XML or an MCNP deck");
        }

        var irrationals = new Irrationals(digits);
        return text.AsSpan().TrimStart() is ['<', '?' or '!' or (>= 'a' and <= 'z'), ..] ? OpenMCReader.Read(text, irrationals) : McnpReader.Read(text, irrationals);
    }
}
