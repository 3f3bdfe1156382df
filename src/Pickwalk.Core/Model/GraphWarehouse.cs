using System.Collections.Immutable;

namespace Pickwalk.Model;

/// <summary>A network of walkways. A location is a node, and a node is any name that a walkway uses.</summary>
public sealed class GraphWarehouse : Warehouse
{
    /// <summary>Describes a network.</summary>
    /// <param name="edges">The walkways.</param>
    /// <param name="start">The node where every walk begins.</param>
    /// <param name="end">The node where it ends; the start if null.</param>
    /// <exception cref="InvalidProblemException">The start or the end is not a node.</exception>
    public GraphWarehouse(IEnumerable<Walkway> edges, string start, string? end = null)
    {
        Edges = Require.Items(edges);
        Start = Require.Known(start, Nodes.Contains, nameof(start));
        End = Require.Known(end ?? start, Nodes.Contains, nameof(end));
    }

    /// <summary>The walkways.</summary>
    public ImmutableArray<Walkway> Edges { get; }

    /// <summary>Where every walk begins.</summary>
    public string Start { get; }

    /// <summary>Where every walk ends.</summary>
    public string End { get; }

    /// <summary>For each bin code that is not the name of a node, its node. Many bins may share a node.</summary>
    /// <exception cref="InvalidProblemException">A node is unknown.</exception>
    public IReadOnlyDictionary<string, string> Bins
    {
        get;
        init => field = Require.Bins(value, Nodes);
    } = ImmutableDictionary<string, string>.Empty;

    /// <summary>
    /// Where nodes are drawn. Coordinates play no part in distances, and a map needs them for every node.
    /// </summary>
    /// <exception cref="InvalidProblemException">A node is unknown, or out of range.</exception>
    public IReadOnlyDictionary<string, FloorPoint> Points
    {
        get;
        init
        {
            ArgumentNullException.ThrowIfNull(value);
            var knownNodes = Nodes.ToHashSet();
            foreach (var (index, (node, point)) in value.Index())
            {
                if (!knownNodes.Contains(node) || !point.IsInRange)
                {
                    string fault = point.IsInRange ? "is on no walkway" : "is out of range";
                    string remedy = point.IsInRange ? "Check its spelling." : "Correct it.";
                    throw Require.Invalid(
                        "nodes", node, $"The node '{node}' at ({point.X}, {point.Y}) {fault}.", $"{remedy}", index);
                }
            }

            field = new Dictionary<string, FloorPoint>(value).AsReadOnly();
        }
    } = ImmutableDictionary<string, FloorPoint>.Empty;

    internal IEnumerable<string> Nodes => Edges.SelectMany(edge => new[] { edge.From, edge.To });
}
