using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// One step of a dynamic program. A transition leads from a source state to a target state by making a choice. Each
/// target's value is the minimum, over its transitions, of the source's value plus the cost of the choice.
/// </summary>
/// <param name="transitionsByTarget">For each target state: the transitions that lead to it.</param>
internal sealed class Stage(Stage.Transition[][] transitionsByTarget)
{
    // The same transitions in one flat array, which is faster to read.
    private readonly Transition[] transitions = [.. transitionsByTarget.SelectMany(ofTarget => ofTarget)];
    private readonly int[] transitionCounts = Array.ConvertAll(transitionsByTarget, ofTarget => ofTarget.Length);

    /// <summary>The number of target states.</summary>
    public int Targets => transitionCounts.Length;

    public ReadOnlySpan<Transition> TransitionsTo(int target) => transitionsByTarget[target];

    /// <summary>
    /// Computes the targets' values. They are capped at the finite value that stands for infinity, so that later sums
    /// cannot overflow.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance<TVector, TLanes>(
        ReadOnlySpan<TVector> sources, ReadOnlySpan<TVector> choiceCosts, Span<TVector> targets)
        where TVector : unmanaged
        where TLanes : struct, ILanes<TVector>
    {
        // This loop is hot, and the transitions' indices are valid by construction, so bounds are not checked.
        ref TVector firstSource = ref MemoryMarshal.GetReference(sources);
        ref TVector firstCost = ref MemoryMarshal.GetReference(choiceCosts);
        ref Transition transition = ref MemoryMarshal.GetArrayDataReference(transitions);
        TVector infinity = TLanes.Broadcast(TLanes.Infinity);
        var counts = transitionCounts;
        targets = targets[..counts.Length];
        for (int target = 0; target < counts.Length; target++)
        {
            TVector best = infinity;
            for (int remaining = counts[target]; remaining > 0; remaining--)
            {
                TVector value = TLanes.Add(
                    Unsafe.Add(ref firstSource, (nuint)transition.Source),
                    Unsafe.Add(ref firstCost, (nuint)transition.Choice));
                best = TLanes.Min(best, value);
                transition = ref Unsafe.Add(ref transition, 1);
            }

            targets[target] = best;
        }
    }

    /// <summary>A way to reach a target state: from a source state, by a choice. Both are indices.</summary>
    public readonly record struct Transition(ushort Source, ushort Choice);
}
