using Steinmetz.Transport.Shapes;

namespace Steinmetz.Transport.Models;

/// <summary>A container in its place.</summary>
/// <param name="Content">What is placed.</param>
/// <param name="ToParent">Takes a point of the content to the frame of the cell or element that holds it.</param>
internal sealed record Fill(Container Content, Affine ToParent)
{
    // Lattices count their entries by fill, and hashing twelve fractions for each would outweigh all else.
    public override int GetHashCode() => Content.GetHashCode();
}
