using System.Net;
using System.Text.Json;
using System.Text.Json.Serialization;
using Steinmetz.Publishing.Previews;

namespace Steinmetz.Cli.Serving.Jobs;

/// <summary>The body of a request; docs/page.md says which job reads which field.</summary>
internal sealed record Question(string Text, string? Solid = null, int? Digits = null, bool Exact = true, string? At = null, string? Format = null);

/// <summary>A question and the job that is to answer it.</summary>
internal sealed record Order(string Job, Question Question);

/// <summary>A whole HTTP response.</summary>
internal sealed record Answer(int Status, string MediaType, byte[] Body)
{
    public const string Json = "application/json";

    public static Answer Of(string mediaType, byte[] body) => new((int)HttpStatusCode.OK, mediaType, body);

    public static Answer Of<T>(T value, HttpStatusCode status = HttpStatusCode.OK) =>
        new((int)status, Json, JsonSerializer.SerializeToUtf8Bytes(value, typeof(T), ServingJson.Default));

    public static Answer Error(HttpStatusCode status, string message) => Of(new Refusal(message, null, null), status);
}

/// <summary>Why there is no result, and where in the text if the cause has a place.</summary>
internal sealed record Refusal(string Error, int? Line, int? Column);

/// <summary>The choice of solids in a text.</summary>
/// <param name="Solids">Their names; null stands for what the inequalities outside all definitions give.</param>
/// <param name="Solid">The one that was asked for if it is there, or else the likeliest.</param>
internal sealed record Choice(IReadOnlyList<string?> Solids, string? Solid);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(Order))]
[JsonSerializable(typeof(Refusal))]
[JsonSerializable(typeof(Choice))]
[JsonSerializable(typeof(Shape[]))]
internal sealed partial class ServingJson : JsonSerializerContext;
