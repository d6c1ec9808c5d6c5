using System.Globalization;
using Steinmetz.Anatomy;
using Steinmetz.Measuring;
using Steinmetz.Sweeping;
using Steinmetz.Work;
using Steinmetz.Working.Integrals;
using Steinmetz.Working.Slices;

namespace Steinmetz.Working;

internal sealed partial record WorkedSolution
{
    /// <summary>Works a solid out within the options' time limit. No part may take more than half of the time that is left.</summary>
    /// <param name="solid">The solid.</param>
    /// <param name="order">The axes of the Cartesian integrals from the innermost outwards, or null for the best.</param>
    /// <param name="options">The digits of the result, the time limit and the threads.</param>
    /// <param name="cancellation">Ends the call at once.</param>
    /// <exception cref="UnboundedSolidException">No box holds the solid.</exception>
    public static WorkedSolution Of(Solid solid, int[]? order, MeasureOptions options, CancellationToken cancellation)
    {
        using var clock = new Refinement(options, cancellation);
        var steps = new Steps(clock);
        var solution = new WorkedSolution(solid.Region, steps.Volume(solid, options, cancellation)) { HasGivenOrder = order is not null };

        // Without an estimate, it is not even known whether there is anything to explain.
        if (solution.Volume is not null && !solution.IsEmpty)
        {
            solution = solution.WithAnatomy(steps).WithIntegrals(order, steps);
            solution.CheckSlices();
        }

        return solution with { OutOfTime = solution.Volume is null ? Enum.GetValues<Part>() : steps.OutOfTime };
    }

    private WorkedSolution WithAnatomy(Steps steps)
    {
        var described = steps.Take<WorkedSolution>(Part.Boundary, job =>
        {
            var boundary = Boundary.Of(Solid, job);
            return [this with { Boundary = boundary, Shapes = [.. boundary.Surfaces.Select(SurfaceKinds.Describe)] }];
        });
        if (described is null)
        {
            steps.OutOfTime.Add(Part.Symmetry);
            return this;
        }

        return described with { Symmetry = steps.Take<Symmetry>(Part.Symmetry, job => [Symmetry.Of(Solid, described.Boundary!, job)]) };
    }

    private WorkedSolution WithIntegrals(int[]? order, Steps steps)
    {
        var portions = new Lazy<Portions>(() => new Portions(Solid, Symmetry));
        var cartesian = steps.Take(Part.Integrals, job => CartesianSetups.Search(portions.Value, order, job));
        var round = steps.Take<List<Setup>>(Part.RoundIntegrals, job => [RoundSetups.Fitting(portions.Value, cartesian, job)]);
        var slices = steps.Take(Part.Slices, job => SliceWorking.Search(portions.Value, order?[2], job));
        var fluxes = slices?.Integrals is null && Volume!.Exact?.Status == FormStatus.Derived
            ? steps.Take<List<FaceFlux>>(Part.Fluxes, job => [FaceFlux.Of(Sweep.Of(Solid, job), job)])
            : null;
        return this with { Setups = [.. new[] { cartesian }.OfType<Setup>(), .. round ?? []], Slices = slices, Fluxes = fluxes ?? [] };
    }

    /// <summary>The slices and the volume come by different routes, so their agreement tests the simplifications on the way.</summary>
    private void CheckSlices()
    {
        if (Slices?.Total?.Enclose(64).ToDouble() is { } total)
        {
            var (value, radius) = (double.Parse(Volume!.Value, CultureInfo.InvariantCulture), double.Parse(Volume.Radius, CultureInfo.InvariantCulture));
            Invariant.Require(!(Math.Abs(total - value) > (100 * radius) + (1e-13 * value)), "the slices add up to the volume");
        }
    }

    private sealed class Steps(Refinement clock)
    {
        public List<Part> OutOfTime { get; } = [];

        public Measurement? Volume(Solid solid, MeasureOptions options, CancellationToken cancellation)
        {
            try
            {
                var volume = solid.Volume(options with { TimeLimit = options.TimeLimit / 2 }, cancellation);
                OutOfTime.AddRange(volume.IsComplete ? [] : [Part.Volume]);
                return volume;
            }
            catch (TimeoutException)
            {
                return null;
            }
        }

        /// <summary>The last result that the work yields in its share of the time.</summary>
        public T? Take<T>(Part part, Func<Job, IEnumerable<T?>> work)
            where T : class
        {
            IEnumerable<Reached<T>> Marked(Job job)
            {
                T? last = null;
                foreach (var item in work(job))
                {
                    yield return new Reached<T>(last = item, IsFinal: false);
                }

                yield return new Reached<T>(last, IsFinal: true);
            }

            var reached = clock.Follow(Marked, clock.TimeLeft / 2);
            OutOfTime.AddRange(reached is { IsFinal: true } ? [] : [part]);
            return reached?.Result;
        }

        private sealed record Reached<T>(T? Result, bool IsFinal);
    }
}
