namespace Pickwalk.Routing.Aisles;

/// <summary>
/// A state of the shortest-tour program: how the part of a tour built so far meets one aisle's junctions with the cross aisles.
/// Each junction takes four bits: whether its degree is odd, and which connected piece it belongs to, 0 for none.
/// </summary>
internal readonly record struct Frontier(uint Bits, int Junctions)
{
    public int Piece(int junction) => (int)(Bits >> (4 * junction)) & 7;

    public bool IsOdd(int junction) => ((Bits >> (4 * junction)) & 8) != 0;

    /// <summary>How often the tour goes from a junction to the next aisle, for a frontier that <see cref="Crossings"/> gave.</summary>
    public int EdgesOut(int junction) => Piece(junction) == 0 ? 0 : IsOdd(junction) ? 1 : 2;

    public int EdgesOut() => Enumerable.Range(0, Junctions).Sum(EdgesOut);

    /// <summary>The frontier of a double edge into one junction.</summary>
    public static Frontier DeadEnd(int junction, int junctions) => new(1u << (4 * junction), junctions);

    /// <summary>The frontier after the section between junctions <paramref name="front"/> and <paramref name="front"/> + 1.</summary>
    public Frontier After(Passage passage, int front)
    {
        int back = front + 1;
        var state = this;
        if (passage is not (Passage.Skip or Passage.FromBack))
        {
            state = state.Touch(front);
        }

        if (passage is not (Passage.Skip or Passage.FromFront))
        {
            state = state.Touch(back);
        }

        if (passage is Passage.Through or Passage.ThroughTwice)
        {
            int from = state.Piece(back), to = state.Piece(front);
            for (int junction = 0; junction < Junctions; junction++)
            {
                state = state.Piece(junction) == from ? state.WithPiece(junction, to) : state;
            }
        }

        return passage == Passage.Through ? state with { Bits = state.Bits ^ (0x88u << (4 * front)) } : state;
    }

    /// <summary>
    /// The frontiers with which the next aisle can begin. An odd junction goes on with one edge; an even one goes on with two
    /// or stops, unless that cuts its piece off.
    /// </summary>
    public IEnumerable<Frontier> Crossings()
    {
        int pieces = Pieces();
        for (int stopping = 0; stopping < 1 << Junctions; stopping++)
        {
            var state = this;
            bool possible = true;
            for (int junction = 0; junction < Junctions; junction++)
            {
                if ((stopping & (1 << junction)) != 0)
                {
                    possible &= Piece(junction) != 0 && !IsOdd(junction);
                    state = state.WithPiece(junction, 0);
                }
            }

            if (possible && state.Pieces() == pieces)
            {
                yield return state.Renumbered();
            }
        }
    }

    /// <summary>Numbers the pieces from the front, so that equal frontiers have equal bits.</summary>
    public Frontier Renumbered()
    {
        Span<int> numbers = stackalloc int[8];
        var state = this;
        for (int junction = 0, count = 0; junction < Junctions; junction++)
        {
            if (Piece(junction) is var piece and not 0)
            {
                numbers[piece] = numbers[piece] == 0 ? ++count : numbers[piece];
                state = state.WithPiece(junction, numbers[piece]);
            }
        }

        return state;
    }

    // The set of pieces in use, as bits.
    private int Pieces()
    {
        int pieces = 0;
        for (int junction = 0; junction < Junctions; junction++)
        {
            pieces |= 1 << Piece(junction);
        }

        return pieces & ~1;
    }

    private Frontier Touch(int junction) => Piece(junction) != 0 ? this : WithPiece(junction, int.TrailingZeroCount(~(Pieces() | 1)));

    private Frontier WithPiece(int junction, int piece) =>
        this with { Bits = (Bits & ~(7u << (4 * junction))) | ((uint)piece << (4 * junction)) };
}
