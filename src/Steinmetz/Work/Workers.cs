using Steinmetz.Flint;

namespace Steinmetz.Work;

/// <summary>
/// Threads with deep stacks, each kept for a while after its task, since starting one and filling FLINT's per-thread pools
/// takes longer than a small solid. Unlike the runtime's pool, it never makes a task wait behind a long native call.
/// </summary>
internal static class Workers
{
    private const int StackBytes = 64 << 20;

    private static readonly TimeSpan KeptFor = TimeSpan.FromSeconds(2);

    private static readonly List<Worker> Idle = [];

    /// <summary>Starts a task, which must not throw, at once.</summary>
    public static void Start(Action task)
    {
        lock (Idle)
        {
            if (Idle is [.., var worker])
            {
                Idle.RemoveAt(Idle.Count - 1);
                worker.Task = task;
                worker.Called.Release();
                return;
            }
        }

        new Thread(new Worker { Task = task }.Serve, StackBytes) { IsBackground = true, Name = "Steinmetz" }.UnsafeStart();
    }

    private sealed class Worker
    {
        public SemaphoreSlim Called { get; } = new(0);

        public Action? Task { get; set; }

        public void Serve()
        {
            do
            {
                Task?.Invoke();
                Task = null;
            }
            while (WaitForTask());

            Called.Dispose();
            FlintThread.ReleaseCaches();
        }

        private bool WaitForTask()
        {
            lock (Idle)
            {
                Idle.Add(this);
            }

            if (Called.Wait(KeptFor))
            {
                return true;
            }

            // If it is no longer listed, it was called just as it gave up.
            lock (Idle)
            {
                return !Idle.Remove(this) && Called.Wait(0);
            }
        }
    }
}
