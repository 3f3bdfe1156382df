using System.Runtime.CompilerServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// Computes the length of the shortest tour in several blocks of aisles, for one tour in each lane (element) of a SIMD
/// vector. For each aisle, this dynamic program applies the stages of the <see cref="TransitionTable"/>: one for each
/// block, and one to cross to the next aisle.
/// </summary>
internal sealed class ManyBlocksProgram<TVector, TLanes> : AisleDynamicProgram<TVector, TLanes>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    private readonly long[] blockLengths;
    private readonly TransitionTable table;

    // The shortest partial tour for each state, before and after the current stage.
    private readonly AlignedArray<TVector> stateLengths;
    private readonly AlignedArray<TVector> choiceCosts = new(TransitionTable.MaxChoices);

    public ManyBlocksProgram(long[] blockLengths)
    {
        this.blockLengths = blockLengths;
        table = TransitionTable.For(blockLengths.Length);
        stateLengths = new(2 * table.MaxStates);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override TVector Run(
        Span<SectionCosts<TVector>> sections, ReadOnlySpan<TVector> doubleWidths, int depotAisle)
    {
        int blockCount = blockLengths.Length;
        AddDepot(ref sections[depotAisle * blockCount], blockLengths[0]);
        Span<TVector> current = stateLengths.Span[..table.MaxStates], next = stateLengths.Span[table.MaxStates..];
        Span<TVector> costs = choiceCosts.Span;
        current.Fill(TLanes.Broadcast(TLanes.Infinity));
        foreach (int state in table.TerminalStates)
        {
            current[state] = default;
        }

        for (int aisle = 0; aisle < doubleWidths.Length; aisle++)
        {
            for (int stage = 0; stage <= blockCount; stage++)
            {
                if (stage < blockCount)
                {
                    Passages.WriteCosts<TVector, TLanes>(
                        sections[(aisle * blockCount) + stage], blockLengths[stage], costs);
                }
                else
                {
                    table.WriteCrossingCosts<TVector, TLanes>(doubleWidths[aisle], costs);
                }

                table.Stages[stage].Advance<TVector, TLanes>(current, costs, next);
                var previous = current;
                current = next;
                next = previous;
            }
        }

        TVector shortest = TLanes.Broadcast(TLanes.Infinity);
        foreach (int state in table.TerminalStates)
        {
            shortest = TLanes.Min(shortest, current[state]);
        }

        return shortest;
    }
}
