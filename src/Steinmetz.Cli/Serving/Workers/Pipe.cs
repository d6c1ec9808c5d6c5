using System.Runtime.InteropServices;
using System.Text;
using Steinmetz.Cli.Serving.Jobs;

namespace Steinmetz.Cli.Serving.Workers;

/// <summary>
/// What passes between the server and a worker. The server writes an <see cref="Order"/> as a line of JSON, or an empty line
/// to cancel it. The worker writes <see cref="Ready"/> whenever it can take an order, and one answer for each.
/// </summary>
internal static class Pipe
{
    private const int Mark = 0x5354_4D5A, HeaderFields = 4;

    public static Answer Ready { get; } = new(0, "", []);

    public static void Write(Stream stream, Answer answer)
    {
        var type = Encoding.ASCII.GetBytes(answer.MediaType);
        stream.Write(MemoryMarshal.AsBytes<int>([Mark, answer.Status, type.Length, answer.Body.Length]));
        stream.Write(type);
        stream.Write(answer.Body);
        stream.Flush();
    }

    /// <summary>Null if the worker has ended, or is about to: FLINT prints to standard output before it aborts.</summary>
    public static async Task<Answer?> Read(Stream stream)
    {
        async Task<byte[]> Take(int count)
        {
            var bytes = new byte[count];
            await stream.ReadExactlyAsync(bytes);
            return bytes;
        }

        try
        {
            return MemoryMarshal.Cast<byte, int>(await Take(HeaderFields * sizeof(int))).ToArray() is [Mark, var status, var typeLength, var bodyLength]
                ? new Answer(status, Encoding.ASCII.GetString(await Take(typeLength)), await Take(bodyLength))
                : null;
        }
        catch (Exception exception) when (exception is IOException or ObjectDisposedException)
        {
            return null;
        }
    }
}
