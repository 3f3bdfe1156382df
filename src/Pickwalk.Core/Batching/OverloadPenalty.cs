using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>What it costs to overload the batches of a group: an augmented Lagrangian.</summary>
/// <remarks>
/// Good plans fill nearly every cart, and between two of them there is seldom a chain of moves that all fit; so overload is
/// allowed. But a long trip passes many orders and would gladly take them all, while a short one tempts few. No single penalty
/// suits both, so each batch has its own price for room, which rises while it is overloaded and falls while it has room left.
/// With excess x in typical orders, a batch pays stiffness × max(0, x + shift)², where shift = price / (2 × stiffness).
/// </remarks>
internal sealed class OverloadPenalty
{
    // Any overload, however small, also costs this share of the stiffness, so that a stiff penalty ends it.
    private const float Step = 0.2f;

    private readonly Subproblem group;
    private readonly AnnealingBatch[] batches;
    private readonly Loads loads;
    private readonly int stride;

    // By measure and batch, in typical orders.
    private readonly float[] excess;
    private readonly float[] shift;

    // The members' loads in typical orders: by measure and member, and for each batch and measure in the order of its members.
    private readonly float[][] sizes;
    private readonly float[][] memberSizes;

    // By batch.
    private readonly float[] current;
    private float stiffness = 1;

    public OverloadPenalty(Subproblem group, Loads loads)
    {
        (this.group, batches, this.loads) = (group, group.Batches, loads);
        stride = Floats.Padded(batches.Length);
        excess = new float[loads.Limits.Length * stride];
        shift = new float[excess.Length];
        current = new float[stride];
        int[] orders = [.. group.Orders];
        sizes =
        [
            .. Enumerable.Range(0, loads.Limits.Length)
                .Select(measure => Array.ConvertAll(orders, order => loads.InTypicalOrders(measure, loads.Of(order)[measure]))),
        ];
        memberSizes = new float[batches.Length * sizes.Length][];
        Array.Fill(memberSizes, []);
        for (int batch = 0; batch < batches.Length; batch++)
        {
            Update(batch);
        }
    }

    /// <summary>Sets the stiffness, and moves each price a little towards the level at which its batch is just full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Adapt(AnnealingParameters climate)
    {
        stiffness = climate.Stiffness;
        for (int batch = 0; batch < batches.Length; batch++)
        {
            float[] prices = batches[batch].Prices;
            current[batch] = 0;
            for (int measure = 0, at = batch; measure < prices.Length; measure++, at += stride)
            {
                prices[measure] = Math.Max(0, prices[measure] + (2 * stiffness * climate.Adaptation * excess[at]));
                shift[at] = prices[measure] / (2 * stiffness);
                current[batch] += Penalty(excess[at], shift[at]);
            }
        }
    }

    /// <summary>Follows a change to a batch's load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(int batch)
    {
        ReadOnlySpan<long> load = batches[batch].Load, limits = loads.LimitsOf(batches[batch].Batch.Cart);
        current[batch] = 0;
        for (int measure = 0, at = batch; measure < limits.Length; measure++, at += stride)
        {
            excess[at] = loads.InTypicalOrders(measure, load[measure] - limits[measure]);
            current[batch] += Penalty(excess[at], shift[at]);

            var members = group.MembersOf(batch);
            ref float[] row = ref memberSizes[(batch * limits.Length) + measure];
            row = row.Length < members.Length ? new float[Floats.Padded(members.Length)] : row;
            for (int i = 0; i < members.Length; i++)
            {
                row[i] = sizes[measure][members[i]];
            }
        }
    }

    /// <summary>The change in a batch's penalty if one order leaves it and another enters, either of which may be none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Change(int batch, int leaving, int entering, int cart)
    {
        ReadOnlySpan<long> load = batches[batch].Load, less = loads.Of(leaving), more = loads.Of(entering), limits = loads.LimitsOf(cart);
        float penalty = 0;
        for (int measure = 0, at = batch; measure < limits.Length; measure++, at += stride)
        {
            long over = load[measure] - less[measure] + more[measure] - limits[measure];
            penalty += Penalty(loads.InTypicalOrders(measure, over), shift[at]);
        }

        return penalty - current[batch];
    }

    /// <summary>For every batch, adds the change in its penalty if a member enters it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddEntering(int member, Span<Vector<float>> scores)
    {
        var before = Floats.Vectors(current);
        for (int i = 0; i < scores.Length; i++)
        {
            scores[i] -= before[i];
        }

        for (int measure = 0; measure < loads.Limits.Length; measure++)
        {
            var added = new Vector<float>(sizes[measure][member]);
            var excesses = Floats.Vectors(excess.AsSpan(measure * stride, stride));
            var shifts = Floats.Vectors(shift.AsSpan(measure * stride, stride));
            for (int i = 0; i < scores.Length; i++)
            {
                scores[i] += Penalty(excesses[i] + added, shifts[i]);
            }
        }
    }

    /// <summary>For each of a batch's members, adds the change in both penalties if it trades places with a member of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddSwapping(int member, int target, Span<Vector<float>> scores)
    {
        int home = group.BatchOf(member);
        var before = new Vector<float>(current[home] + current[target]);
        for (int i = 0; i < scores.Length; i++)
        {
            scores[i] -= before;
        }

        for (int measure = 0, first = 0; measure < sizes.Length; measure++, first += stride)
        {
            float own = sizes[measure][member];
            Vector<float> atHome = new(excess[first + home] - own), homeShift = new(shift[first + home]);
            Vector<float> atTarget = new(excess[first + target] + own), targetShift = new(shift[first + target]);
            var partners = Floats.Vectors(memberSizes[(target * sizes.Length) + measure]);
            for (int i = 0; i < scores.Length; i++)
            {
                scores[i] += Penalty(atHome + partners[i], homeShift) + Penalty(atTarget - partners[i], targetShift);
            }
        }
    }

    // Sums of floats are not exact, so a batch that is exactly full may seem a hair over.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> Penalty(Vector<float> over, Vector<float> by)
    {
        var shifted = Vector.MaxNative(over + by, Vector<float>.Zero);
        return stiffness * ((shifted * shifted) + (new Vector<float>(Step) & Vector.GreaterThan<float>(over, new Vector<float>(1e-5f))));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Penalty(float over, float by)
    {
        float shifted = float.MaxNative(over + by, 0);
        return stiffness * ((shifted * shifted) + (over > 0 ? Step : 0));
    }
}
