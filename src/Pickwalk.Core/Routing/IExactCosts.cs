namespace Pickwalk.Routing;

/// <summary>The exact cost of any set of orders, in ticks. An instance is one thread's workspace.</summary>
internal interface IExactCosts
{
    /// <summary>The cost of a batch; 0 if it is empty.</summary>
    long Cost(ReadOnlySpan<int> orders);

    /// <summary>Sets the orders that <see cref="ExtraCosts"/> tries.</summary>
    void SetCandidates(ReadOnlySpan<int> orders);

    /// <summary>Writes what each candidate alone would add to the cost of a batch.</summary>
    void ExtraCosts(ReadOnlySpan<int> orders, Span<float> extras);
}
