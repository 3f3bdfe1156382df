using System.Collections.Immutable;

namespace Pickwalk.Model;

/// <summary>
/// An open floor, walked in straight lines around obstacles whose edges and corners may be touched. Obstacles that
/// touch or overlap count as one obstacle.
/// </summary>
public sealed class FloorWarehouse : Warehouse
{
    /// <summary>Describes a floor.</summary>
    /// <param name="obstacles">Each obstacle's corners, in order around it. It may be concave.</param>
    /// <param name="locations">The pick points, the start and the end, by code.</param>
    /// <param name="start">The location where every walk begins.</param>
    /// <param name="end">The location where it ends; the start if null.</param>
    /// <exception cref="InvalidProblemException">
    /// An obstacle is not a polygon, or a location is inside one or unknown.
    /// </exception>
    public FloorWarehouse(
        IEnumerable<IEnumerable<FloorPoint>> obstacles,
        IReadOnlyDictionary<string, FloorPoint> locations,
        string start,
        string? end = null)
    {
        ArgumentNullException.ThrowIfNull(locations);
        Obstacles = [.. Require.Items(obstacles).Select(corners => corners.ToImmutableArray())];
        Locations = new Dictionary<string, FloorPoint>(locations).AsReadOnly();
        MergedObstacles = new MergedObstacles(Obstacles);
        foreach (var (index, (code, point)) in Locations.Index())
        {
            if (!point.IsInRange || MergedObstacles.Contains(point))
            {
                string fault = point.IsInRange ? "inside an obstacle" : "out of range";
                string remedy = point.IsInRange ? "Move it onto the edge, or outside." : "Correct it.";
                throw Require.Invalid(
                    nameof(locations),
                    code,
                    $"The location '{code}' at ({point.X}, {point.Y}) is {fault}.",
                    $"{remedy}",
                    index);
            }
        }

        Start = Require.Known(start, Locations.ContainsKey, nameof(start));
        End = Require.Known(end ?? start, Locations.ContainsKey, nameof(end));
    }

    /// <summary>Each obstacle's corners.</summary>
    public ImmutableArray<ImmutableArray<FloorPoint>> Obstacles { get; }

    /// <summary>The pick points, the start and the end, by code.</summary>
    public IReadOnlyDictionary<string, FloorPoint> Locations { get; }

    /// <summary>Where every walk begins.</summary>
    public string Start { get; }

    /// <summary>Where every walk ends.</summary>
    public string End { get; }

    internal MergedObstacles MergedObstacles { get; }
}
