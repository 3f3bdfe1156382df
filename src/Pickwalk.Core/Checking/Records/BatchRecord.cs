using Pickwalk.Model;

namespace Pickwalk.Checking.Records;

/// <summary>A batch of the plan, with what the checks have measured and found out about it.</summary>
internal sealed class BatchRecord(Batch batch)
{
    /// <summary>The batch as the plan states it.</summary>
    public Batch Stated => batch;

    public int Number => batch.Number;

    /// <summary>If it is started, the same batch in the earlier plan.</summary>
    public Batch? Earlier { get; set; }

    /// <summary>The location of each stop.</summary>
    public LocationRecord[] Stops { get; set; } = [];

    /// <summary>
    /// Its order shares: all or part of each order that it carries. A started batch has none, because it is not checked
    /// against the rules.
    /// </summary>
    public List<ShareRecord> Shares { get; } = [];

    /// <summary>The numbered points of the warehouse at which it stops, in walking order.</summary>
    public List<int> Places { get; } = [];

    /// <summary>The measured length of its walk.</summary>
    public double Distance { get; set; }

    /// <summary>The cart that it names, or else one that the checker chose for it.</summary>
    public Cart? Cart { get; set; }

    /// <summary>Whether it is one order that may exceed the cart's limits, because it fits no cart.</summary>
    public bool IsAllowedOversize { get; set; }

    /// <summary>The line groups that all its picks can belong to; null if nothing limits them.</summary>
    public HashSet<string?>? LineGroups { get; set; }

    /// <summary>The measured time that it takes in seconds, if the speed is known.</summary>
    public double Seconds { get; set; }

    /// <summary>Its load in a measure, such as weight.</summary>
    public Interval LoadIn(string measure, Rules rules)
    {
        Interval load = default;
        foreach (var share in Shares)
        {
            load += share.LoadIn(measure, rules);
        }

        return load;
    }
}
