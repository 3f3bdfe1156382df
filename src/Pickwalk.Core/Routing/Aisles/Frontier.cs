namespace Pickwalk.Routing.Aisles;

/// <summary>
/// A state of the dynamic program for shortest tours: how the partial tour built so far meets the junctions of one
/// aisle with the cross aisles. A tour is a connected multigraph in which every node has an even degree. So all that
/// matters of a junction is whether its degree is odd, and which connected component it belongs to.
/// </summary>
/// <param name="Bits">
/// Four bits for each junction, from the front. The low three number its component, or are 0 if the tour does not touch
/// it. The fourth is set if its degree is odd.
/// </param>
/// <param name="Junctions">The number of junctions, which is one more than the number of blocks.</param>
internal readonly record struct Frontier(uint Bits, int Junctions)
{
    private const int BitsPerJunction = 4;
    private const uint ComponentMask = 7, OddFlag = 8;
    private const int NoComponent = 0;

    /// <summary>The frontier that has only a double edge into one junction.</summary>
    public static Frontier DoubleEdgeAt(int junction, int junctions) =>
        new(1u << (BitsPerJunction * junction), junctions);

    /// <summary>
    /// For a result of <see cref="Crossings"/>: how many edges lead from a junction to the next aisle.
    /// </summary>
    public int EdgesToNextAisle(int junction)
    {
        if (ComponentOf(junction) == NoComponent)
        {
            return 0;
        }

        return IsOdd(junction) ? 1 : 2;
    }

    /// <summary>The number of edges that lead to the next aisle from all junctions together.</summary>
    public int EdgesToNextAisle() => Enumerable.Range(0, Junctions).Sum(EdgesToNextAisle);

    /// <summary>The frontier after walking, in the given way, the aisle between a junction and the next one.</summary>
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
            state = state.MergeComponents(state.ComponentOf(back), state.ComponentOf(front));
        }

        // A single pass is the only passage that adds an odd number of edges to its two junctions.
        return passage == Passage.Through ? state.FlipParity(front).FlipParity(back) : state;
    }

    /// <summary>
    /// The frontiers with which the next aisle can begin. An odd junction must continue with one edge. An even one
    /// continues with two edges or none, but every component must continue somewhere.
    /// </summary>
    public IEnumerable<Frontier> Crossings()
    {
        int components = ComponentsInUse();

        // Each bit of this set stands for a junction that does not continue.
        for (int endingJunctions = 0; endingJunctions < 1 << Junctions; endingJunctions++)
        {
            var state = this;
            bool isPossible = true;
            for (int junction = 0; junction < Junctions; junction++)
            {
                if ((endingJunctions & (1 << junction)) != 0)
                {
                    isPossible &= ComponentOf(junction) != NoComponent && !IsOdd(junction);
                    state = state.WithComponent(junction, NoComponent);
                }
            }

            if (isPossible && state.ComponentsInUse() == components)
            {
                yield return state.Normalized();
            }
        }
    }

    /// <summary>Numbers the components from the front, so that equivalent frontiers have equal bits.</summary>
    public Frontier Normalized()
    {
        Span<int> newNumbers = stackalloc int[(int)ComponentMask + 1];
        var state = this;
        for (int junction = 0, count = 0; junction < Junctions; junction++)
        {
            int component = ComponentOf(junction);
            if (component != NoComponent && newNumbers[component] == NoComponent)
            {
                count++;
                newNumbers[component] = count;
            }

            state = state.WithComponent(junction, newNumbers[component]);
        }

        return state;
    }

    private int ComponentOf(int junction) => (int)((Bits >> (BitsPerJunction * junction)) & ComponentMask);

    private bool IsOdd(int junction) => ((Bits >> (BitsPerJunction * junction)) & OddFlag) != 0;

    // A bit set in which bit c stands for component c.
    private int ComponentsInUse()
    {
        int components = 0;
        for (int junction = 0; junction < Junctions; junction++)
        {
            components |= 1 << ComponentOf(junction);
        }

        return components & ~(1 << NoComponent);
    }

    // A junction that the tour did not touch before becomes a new component, with the lowest free number.
    private Frontier Touch(int junction) => ComponentOf(junction) != NoComponent
        ? this
        : WithComponent(junction, int.TrailingZeroCount(~(ComponentsInUse() | (1 << NoComponent))));

    private Frontier MergeComponents(int absorbed, int kept)
    {
        var state = this;
        for (int junction = 0; junction < Junctions; junction++)
        {
            if (ComponentOf(junction) == absorbed)
            {
                state = state.WithComponent(junction, kept);
            }
        }

        return state;
    }

    private Frontier FlipParity(int junction) => this with { Bits = Bits ^ (OddFlag << (BitsPerJunction * junction)) };

    private Frontier WithComponent(int junction, int component)
    {
        int shift = BitsPerJunction * junction;
        return this with { Bits = (Bits & ~(ComponentMask << shift)) | ((uint)component << shift) };
    }
}
