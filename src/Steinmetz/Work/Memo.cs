using System.Collections.Concurrent;

namespace Steinmetz.Work;

/// <summary>Computes each value once. A thread that asks for one in the making waits for it, and shares its failure. Thread-safe.</summary>
internal sealed class Memo<TKey, TValue>(Func<TKey, TValue> compute, Job job)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, Task<TValue>> known = new(concurrencyLevel: job.Threads, capacity: 31);

    public TValue this[TKey key]
    {
        get
        {
            if (!known.TryGetValue(key, out var value))
            {
                var promise = new TaskCompletionSource<TValue>();
                value = known.GetOrAdd(key, promise.Task);
                if (value == promise.Task)
                {
                    Fulfil(promise, key);
                }
            }

            job.WaitFor(value);
            return value.GetAwaiter().GetResult();
        }
    }

    public bool Holds(TKey key) => known.ContainsKey(key);

    private void Fulfil(TaskCompletionSource<TValue> promise, TKey key)
    {
        try
        {
            promise.SetResult(compute(key));
        }
        catch (Exception failure)
        {
            promise.SetException(failure);
        }
    }
}
