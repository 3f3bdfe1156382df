namespace Pickwalk.Routing;

/// <summary>
/// All that the search knows of a warehouse and its routing policy: what a set of orders costs, in ticks.
/// An instance is one thread's workspace.
/// </summary>
internal interface IBatchCosts
{
    /// <summary>The most orders that can be candidates at once. One less than a multiple of every vector's width.</summary>
    const int MostCandidates = 255;

    /// <summary>The cost of a batch; 0 if it is empty.</summary>
    long Cost(ReadOnlySpan<int> orders);

    /// <summary>Sets the orders that <see cref="ExtraCosts"/> tries.</summary>
    void SetCandidates(ReadOnlySpan<int> orders);

    /// <summary>
    /// Writes what each candidate alone would add to the cost of a batch.
    /// The additions may be estimates: the search confirms every move with <see cref="Cost"/>.
    /// </summary>
    void ExtraCosts(ReadOnlySpan<int> orders, Span<float> extras);
}
