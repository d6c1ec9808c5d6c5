using System.Numerics;
using SharpGLTF.Schema2;
using Steinmetz.Meshing;
using Steinmetz.Meshing.Space;
using Mesh = Steinmetz.Meshing.Mesh;

namespace Steinmetz.Publishing.MeshFiles;

/// <summary>Binary glTF: a primitive for each surface, with true normals. Its y is up and its unit is the metre; the node converts.</summary>
internal sealed class GlbFormat() : MeshFormat(".glb", "model/gltf-binary", hasDoubles: false)
{
    protected override void Write(Mesh mesh, MeshFileOptions options, Stream stream)
    {
        var model = ModelRoot.CreateModel();
        model.Asset.Generator = "Steinmetz";
        var solid = model.CreateMesh("solid");
        foreach (var surface in SurfaceColour.Of(mesh))
        {
            var primitive = solid.CreatePrimitive();
            primitive.Material = Material(model, surface);
            Fill(model, primitive, mesh, surface.Triangles);
        }

        model.DefaultScene = model.UseScene(0);
        var node = model.DefaultScene.CreateNode("solid");
        node.Mesh = solid;
        node.LocalTransform = new SharpGLTF.Transforms.AffineTransform(
            new Vector3(options.Millimetres is null ? 1 : 0.001f), Quaternion.CreateFromAxisAngle(Vector3.UnitX, -MathF.PI / 2), Vector3.Zero);
        model.WriteGLB(stream);
    }

    private static Material Material(ModelRoot model, SurfaceColour surface)
    {
        static float Linear(float srgb) => srgb <= 0.04045f ? srgb / 12.92f : MathF.Pow((srgb + 0.055f) / 1.055f, 2.4f);

        var material = model.CreateMaterial(surface.Name);
        material.InitializePBRMetallicRoughness();
        var (colour, finish) = (material.FindChannel("BaseColor")!.Value, material.FindChannel("MetallicRoughness")!.Value);
        colour.Color = new Vector4(Linear(surface.Fractions.X), Linear(surface.Fractions.Y), Linear(surface.Fractions.Z), 1);
        finish.SetFactor("MetallicFactor", 0);
        finish.SetFactor("RoughnessFactor", 0.5f);
        return material;
    }

    private static void Fill(ModelRoot model, MeshPrimitive primitive, Mesh mesh, IReadOnlyList<MeshTriangle> triangles)
    {
        var corners = new OrderedDictionary<(int Position, Point Normal), int>();
        var indices = new int[3 * triangles.Count];
        for (var index = 0; index < indices.Length; index++)
        {
            var corner = (triangles[index / 3][index % 3], triangles[index / 3].Normal(index % 3));
            corners.TryAdd(corner, corners.Count, out indices[index]);
        }

        primitive.SetVertexAccessor("POSITION", Vectors(model, corners.Keys.Select(corner => mesh.Positions[corner.Position])));
        primitive.SetVertexAccessor("NORMAL", Vectors(model, corners.Keys.Select(corner => corner.Normal)));
        var accessor = model.CreateAccessor();
        accessor.SetIndexData(View(model, indices, BufferMode.ELEMENT_ARRAY_BUFFER), 0, indices.Length, IndexEncodingType.UNSIGNED_INT);
        primitive.SetIndexAccessor(accessor);
    }

    private static Accessor Vectors(ModelRoot model, IEnumerable<Point> points)
    {
        Vector3[] vectors = [.. points.Select(point => new Vector3((float)point.X, (float)point.Y, (float)point.Z))];
        var accessor = model.CreateAccessor();
        accessor.SetVertexData(View(model, vectors, BufferMode.ARRAY_BUFFER), 0, vectors.Length, SharpGLTF.Memory.AttributeFormat.Float3);
        return accessor;
    }

    private static BufferView View<T>(ModelRoot model, T[] values, BufferMode mode)
        where T : struct =>
        model.UseBufferView(System.Runtime.InteropServices.MemoryMarshal.AsBytes(values.AsSpan()).ToArray(), target: mode);
}
