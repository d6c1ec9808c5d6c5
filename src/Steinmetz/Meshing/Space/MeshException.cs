namespace Steinmetz.Meshing.Space;

/// <summary>The solid has no sound mesh within the precision or the number of triangles at hand. The message is for the user.</summary>
internal sealed class MeshException(string message) : Exception(message)
{
    public static MeshException TooMany(int limit) =>
        new(FormattableString.Invariant($"the solid is too thin or the tolerance too small: the mesh would need more than {limit:N0} triangles"));
}
