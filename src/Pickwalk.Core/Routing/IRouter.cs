namespace Pickwalk.Routing;

/// <summary>Routes the batches of one wave under one policy. Safe to share between threads.</summary>
internal interface IRouter
{
    /// <summary>Whether every route is proven to be the shortest through its stops.</summary>
    bool FindsShortestRoutes { get; }

    ITripCosts CreateCosts();

    /// <summary>The walk that a picker is given. It is no longer than the trip's own tour.</summary>
    Walk Route(Trip trip);
}
