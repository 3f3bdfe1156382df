using Pickwalk.Model;

namespace Pickwalk.Checking.Distances;

/// <summary>Distances that are read from the warehouse's matrix. A place is the number of a row.</summary>
internal sealed class MatrixDistances : WarehouseDistances
{
    private readonly MatrixWarehouse matrix;
    private readonly Dictionary<string, int> rowOfName = [];

    public MatrixDistances(MatrixWarehouse matrix)
    {
        this.matrix = matrix;
        foreach (string name in matrix.Locations)
        {
            rowOfName.Add(name, rowOfName.Count);
        }
    }

    public override int Start => rowOfName[matrix.Start];

    public override int End => rowOfName[matrix.End];

    public override int? PlaceOf(string code) =>
        rowOfName.TryGetValue(matrix.Bins.GetValueOrDefault(code, code), out int row) ? row : null;

    public override double[] Measure(List<Leg> legs)
    {
        var lengths = new double[legs.Count];
        for (int i = 0; i < lengths.Length; i++)
        {
            var (from, to) = legs[i];
            lengths[i] = from == to ? 0 : matrix.Distances[from][to];
        }

        Steps += lengths.Length;
        return lengths;
    }

    // In a matrix, the path through a third location can be shorter than the given distance by any amount.
    public override double LowerBound(int from, int to) => 0;
}
