namespace Pickwalk.Model;

/// <summary>An edge of a <see cref="GraphWarehouse"/>.</summary>
public sealed class Walkway
{
    /// <summary>Creates a walkway that can be walked both ways, unless <see cref="OneWay"/> is set.</summary>
    /// <param name="from">The name of one node.</param>
    /// <param name="to">The name of the other.</param>
    /// <param name="length">The length in the warehouse's unit.</param>
    /// <exception cref="InvalidProblemException">A name is empty, or the length is out of range.</exception>
    public Walkway(string from, string to, double length)
    {
        From = Require.Text(from, "node");
        To = Require.Text(to, "node");
        Length = Require.Length(length, "length", nameof(length));
    }

    /// <summary>The node where it begins.</summary>
    public string From { get; }

    /// <summary>The node where it ends.</summary>
    public string To { get; }

    /// <summary>The length in the warehouse's unit.</summary>
    public double Length { get; }

    /// <summary>Whether it may be walked only from <see cref="From"/> to <see cref="To"/>.</summary>
    public bool OneWay { get; init; }
}
