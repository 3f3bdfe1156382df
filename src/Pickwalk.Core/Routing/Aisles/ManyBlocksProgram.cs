using System.Runtime.CompilerServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>The shortest tour in several blocks: runs the <see cref="TransitionTable"/> over each aisle.</summary>
internal sealed class ManyBlocksProgram<TV, TL> : AisleProgram<TV, TL>
    where TV : unmanaged
    where TL : struct, ILanes<TV>
{
    private readonly long[] lengths;
    private readonly TransitionTable table;
    private readonly AlignedArray<TV> states;
    private readonly AlignedArray<TV> prices = new(TransitionTable.MostChoices);

    public ManyBlocksProgram(long[] lengths)
    {
        this.lengths = lengths;
        table = TransitionTable.For(lengths.Length);
        states = new(2 * table.MostStates);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override TV Run(Span<Section<TV>> sections, ReadOnlySpan<TV> doubleWidths, int depot)
    {
        AddDepot(ref sections[depot * lengths.Length], lengths[0]);
        Span<TV> current = states.Span[..table.MostStates], next = states.Span[table.MostStates..], price = prices.Span;
        current.Fill(TL.All(TL.Infinity));
        foreach (int state in table.DeadEnds)
        {
            current[state] = default;
        }

        for (int aisle = 0; aisle < doubleWidths.Length; aisle++)
        {
            for (int stage = 0; stage <= lengths.Length; stage++)
            {
                if (stage < lengths.Length)
                {
                    Passages.Price<TV, TL>(sections[(aisle * lengths.Length) + stage], lengths[stage], price);
                }
                else
                {
                    table.PriceCrossings<TV, TL>(doubleWidths[aisle], price);
                }

                table.Stages[stage].Advance<TV, TL>(current, price, next);
                var done = current;
                current = next;
                next = done;
            }
        }

        TV best = TL.All(TL.Infinity);
        foreach (int state in table.DeadEnds)
        {
            best = TL.Min(best, current[state]);
        }

        return best;
    }
}
