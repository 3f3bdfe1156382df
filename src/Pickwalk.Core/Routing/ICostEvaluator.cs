namespace Pickwalk.Routing;

/// <summary>
/// All that the search knows of a warehouse and its routing policy: what a set of orders costs, and what others would add.
/// An instance is one thread's workspace; trips may pass from one to another.
/// </summary>
internal interface ICostEvaluator
{
    /// <summary>How many orders should be candidates at once. More are possible, but slow.</summary>
    int MostCandidates { get; }

    /// <summary>Whether costs are the true ones, and so are the extras of whole orders.</summary>
    bool AreExact { get; }

    /// <summary>The same costs for proofs, if they are exact and never fall when an order is added.</summary>
    IExactCosts? ExactCosts { get; }

    SearchBatch Evaluate(ReadOnlySpan<int> orders);

    /// <summary>
    /// Writes a trip, less one order and with one more, into <paramref name="changed"/>. Either may be <see cref="SearchBatch.NoOrder"/>.
    /// </summary>
    void Change(SearchBatch trip, int leaving, int entering, SearchBatch changed);

    /// <summary>What a trip would cost with another cart.</summary>
    long CostWith(SearchBatch trip, int cart) => trip.Cost;

    /// <summary>Spends a little more on a changed trip that is going to be kept, which may lower its cost.</summary>
    void Improve(SearchBatch trip);

    /// <summary>Sets the orders that <see cref="ExtraCosts"/> tries, and splits them into the parts that it prices.</summary>
    CostComponents SetCandidates(ReadOnlySpan<int> orders);

    /// <summary>
    /// Writes what each part alone would add to a trip. The sum over a candidate's parts estimates what the candidate would add;
    /// the search confirms every move with <see cref="Change"/>.
    /// </summary>
    void ExtraCosts(SearchBatch trip, Span<float> extras);
}
