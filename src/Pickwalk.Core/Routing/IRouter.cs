namespace Pickwalk.Routing;

/// <summary>Routes the batches of one wave under one policy. Safe to share between threads.</summary>
internal interface IRouter
{
    /// <summary>Whether one of its walks is proven to be the shortest through its stops.</summary>
    bool ProvesShortest(BatchRoute walk);

    ICostEvaluator CreateEvaluator();

    /// <summary>The walk that a picker is given. It is no longer than the trip's own tour.</summary>
    BatchRoute Route(SearchBatch trip);
}
