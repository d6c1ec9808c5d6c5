using System.ComponentModel;
using System.Net;
using System.Threading.Channels;
using Steinmetz.Cli.Serving.Jobs;

namespace Steinmetz.Cli.Serving.Workers;

/// <summary>A few warm workers that take orders from one queue. One that is lost is replaced at once.</summary>
internal sealed class WorkerPool : IAsyncDisposable
{
    /// <summary>The page has a number, a shape and a slice under way at once.</summary>
    private const int Size = 3;

    private readonly Channel<Ticket> queue = Channel.CreateUnbounded<Ticket>();
    private readonly CancellationTokenSource stop = new();
    private readonly Task[] places;

    public WorkerPool(Caps caps) => places = [.. Enumerable.Range(0, Size).Select(_ => Task.Run(() => Staff(caps)))];

    public async Task<Answer> Run(Order order, CancellationToken unwanted)
    {
        var ticket = new Ticket(order, new TaskCompletionSource<Answer>(TaskCreationOptions.RunContinuationsAsynchronously), unwanted);
        await queue.Writer.WriteAsync(ticket, unwanted);
        return await ticket.Reply.Task.WaitAsync(unwanted);
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        await Task.WhenAll(places).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        stop.Dispose();
    }

    private async Task Staff(Caps caps)
    {
        while (true)
        {
            // A worker that cannot start costs one order, so that it is not started again and again for nobody.
            if (!await Employ(caps))
            {
                (await Next()).Reply.SetResult(Answer.Error(HttpStatusCode.InternalServerError, "a worker could not be started; start the server again"));
            }
        }
    }

    /// <summary>Uses one worker for as long as it lasts; false if it did not start.</summary>
    private async Task<bool> Employ(Caps caps)
    {
        try
        {
            using var worker = new Worker(caps);
            var hasStarted = false;
            while (await worker.BecomeReady(stop.Token))
            {
                hasStarted = true;
                var ticket = await Next();
                if (worker.HasEnded)
                {
                    await queue.Writer.WriteAsync(ticket, stop.Token);
                    break;
                }

                ticket.Reply.SetResult(await worker.Run(ticket.Order, ticket.Unwanted, stop.Token));
            }

            return hasStarted;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    private async Task<Ticket> Next()
    {
        while (true)
        {
            if (await queue.Reader.ReadAsync(stop.Token) is { Unwanted.IsCancellationRequested: false } ticket)
            {
                return ticket;
            }
        }
    }

    private sealed record Ticket(Order Order, TaskCompletionSource<Answer> Reply, CancellationToken Unwanted);
}
