namespace Pickwalk.Model;

/// <summary>
/// How a picker walks a batch. The five policies from <see cref="SShape"/> to <see cref="Combined"/> serve aisles from
/// left to right and use only the front and back cross aisles.
/// </summary>
public enum RoutingPolicy
{
    /// <summary>The shortest tour.</summary>
    Optimal,

    /// <summary>
    /// Pass through each aisle with picks. If their number is odd, enter the last from the front and come back.
    /// </summary>
    SShape,

    /// <summary>Enter each aisle with picks from the front and come back.</summary>
    Return,

    /// <summary>
    /// Pass through the first and last aisles with picks. In the others, serve each half from its own end.
    /// </summary>
    Midpoint,

    /// <summary>
    /// Pass through the first and last aisles with picks. In the others, leave the largest gap unwalked.
    /// </summary>
    LargestGap,

    /// <summary>
    /// Visit each aisle with picks once, passing through or coming back, whichever is shortest overall.
    /// </summary>
    Combined,

    /// <summary>Visit the stops in the order of their codes, A-2 before A-10, each by the shortest path.</summary>
    LocationOrder,
}
