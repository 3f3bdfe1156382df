using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>The penalty for overloaded carts during annealing: an augmented Lagrangian.</summary>
/// <remarks>
/// Good solutions fill nearly every cart, and there is seldom a chain of feasible moves between two of them, so
/// overload is allowed. A long tour passes many orders and attracts them all, while a short tour attracts few, so no
/// single penalty suits every batch. Each batch therefore has a Lagrange multiplier for each measure (weight, volume
/// and so on), which rises while the batch is overloaded and falls while it has room.
/// <para>
/// The excess is the load minus the capacity, in multiples of an average order's load. The penalty is
/// weight × max(0, excess + shift)², where shift = multiplier / (2 × weight). A member is an order of the subproblem.
/// </para>
/// </remarks>
internal sealed class OverloadPenalty
{
    // Any overload also costs this fraction of the weight, so that a high weight removes even the smallest overload.
    private const float FixedPenalty = 0.2f;

    // Sums of floats are not exact, so in the vector loops an excess up to this size is not an overload.
    private const float ExcessTolerance = 1e-5f;

    private readonly Subproblem subproblem;
    private readonly AnnealingBatch[] batches;
    private readonly Loads loads;

    // These tables have a row for each measure and a column for each batch. Rows are padded to whole vectors.
    private readonly float[] excesses;
    private readonly float[] shifts;
    private readonly int rowLength;

    // The members' loads in multiples of an average order's load, by measure and member.
    private readonly float[][] memberLoads;

    // The same loads, with a row for each batch and measure, so that a vector loop can read one batch's members.
    private readonly float[][] memberLoadsByBatch;

    // The current penalty of each batch.
    private readonly float[] penalties;
    private float weight = 1;

    public OverloadPenalty(Subproblem subproblem, Loads loads)
    {
        this.subproblem = subproblem;
        this.loads = loads;
        batches = subproblem.Batches;
        int measureCount = loads.Limits.Length;
        rowLength = Floats.Padded(batches.Length);
        excesses = new float[measureCount * rowLength];
        shifts = new float[excesses.Length];
        penalties = new float[rowLength];
        int[] orders = [.. subproblem.Orders];
        float[] LoadsIn(int measure) =>
            Array.ConvertAll(orders, order => loads.InTypicalOrders(measure, loads.Of(order)[measure]));
        memberLoads = [.. Enumerable.Range(0, measureCount).Select(LoadsIn)];
        memberLoadsByBatch = new float[batches.Length * measureCount][];
        Array.Fill(memberLoadsByBatch, []);
        for (int batch = 0; batch < batches.Length; batch++)
        {
            Update(batch);
        }
    }

    /// <summary>Sets the weight, and moves each multiplier towards the value at which its cart is just full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void UpdateMultipliers(AnnealingParameters parameters)
    {
        weight = parameters.PenaltyWeight;
        for (int batch = 0; batch < batches.Length; batch++)
        {
            float[] multipliers = batches[batch].Multipliers;
            penalties[batch] = 0;
            for (int measure = 0, cell = batch; measure < multipliers.Length; measure++, cell += rowLength)
            {
                float step = 2 * weight * parameters.MultiplierStepSize * excesses[cell];
                multipliers[measure] = Math.Max(0, multipliers[measure] + step);
                shifts[cell] = multipliers[measure] / (2 * weight);
                penalties[batch] += Penalty(excesses[cell], shifts[cell]);
            }
        }
    }

    /// <summary>Must be called after a batch's members or its cart have changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(int batch)
    {
        ReadOnlySpan<long> load = batches[batch].Load;
        var capacities = loads.LimitsOf(batches[batch].Batch.Cart);
        var members = subproblem.MembersOf(batch);
        penalties[batch] = 0;
        for (int measure = 0, cell = batch; measure < capacities.Length; measure++, cell += rowLength)
        {
            excesses[cell] = loads.InTypicalOrders(measure, load[measure] - capacities[measure]);
            penalties[batch] += Penalty(excesses[cell], shifts[cell]);

            ref float[] row = ref memberLoadsByBatch[(batch * capacities.Length) + measure];
            if (row.Length < members.Length)
            {
                row = new float[Floats.Padded(members.Length)];
            }

            for (int i = 0; i < members.Length; i++)
            {
                row[i] = memberLoads[measure][members[i]];
            }
        }
    }

    /// <summary>
    /// The change in a batch's penalty if one order leaves, another enters, and the batch uses the given cart. Either
    /// order may be "no order".
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Change(int batch, int removedOrder, int addedOrder, int cart)
    {
        ReadOnlySpan<long> load = batches[batch].Load;
        var removedLoad = loads.Of(removedOrder);
        var addedLoad = loads.Of(addedOrder);
        var capacities = loads.LimitsOf(cart);
        float penalty = 0;
        for (int measure = 0, cell = batch; measure < capacities.Length; measure++, cell += rowLength)
        {
            long excess = load[measure] - removedLoad[measure] + addedLoad[measure] - capacities[measure];
            penalty += Penalty(loads.InTypicalOrders(measure, excess), shifts[cell]);
        }

        return penalty - penalties[batch];
    }

    /// <summary>Adds to each batch's score the change in its penalty if the member is inserted into it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddInsertionChanges(int member, Span<Vector<float>> scores)
    {
        var currentPenalties = Floats.AsVectors(penalties);
        for (int i = 0; i < scores.Length; i++)
        {
            scores[i] -= currentPenalties[i];
        }

        for (int measure = 0; measure < loads.Limits.Length; measure++)
        {
            var addedLoad = new Vector<float>(memberLoads[measure][member]);
            var excessRow = Floats.AsVectors(excesses.AsSpan(measure * rowLength, rowLength));
            var shiftRow = Floats.AsVectors(shifts.AsSpan(measure * rowLength, rowLength));
            for (int i = 0; i < scores.Length; i++)
            {
                scores[i] += Penalty(excessRow[i] + addedLoad, shiftRow[i]);
            }
        }
    }

    /// <summary>
    /// Adds to the score of each partner in the target batch the change in both batches' penalties if that partner is
    /// swapped with the member.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddSwapChanges(int member, int target, Span<Vector<float>> scores)
    {
        int source = subproblem.BatchOf(member);
        var currentPenalty = new Vector<float>(penalties[source] + penalties[target]);
        for (int i = 0; i < scores.Length; i++)
        {
            scores[i] -= currentPenalty;
        }

        for (int measure = 0, rowStart = 0; measure < memberLoads.Length; measure++, rowStart += rowLength)
        {
            float memberLoad = memberLoads[measure][member];
            var sourceExcess = new Vector<float>(excesses[rowStart + source] - memberLoad);
            var sourceShift = new Vector<float>(shifts[rowStart + source]);
            var targetExcess = new Vector<float>(excesses[rowStart + target] + memberLoad);
            var targetShift = new Vector<float>(shifts[rowStart + target]);
            var partnerLoads = Floats.AsVectors(memberLoadsByBatch[(target * memberLoads.Length) + measure]);
            for (int i = 0; i < scores.Length; i++)
            {
                scores[i] += Penalty(sourceExcess + partnerLoads[i], sourceShift)
                    + Penalty(targetExcess - partnerLoads[i], targetShift);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> Penalty(Vector<float> excess, Vector<float> shift)
    {
        var shifted = Vector.MaxNative(excess + shift, Vector<float>.Zero);
        var isOverloaded = Vector.GreaterThan<float>(excess, new Vector<float>(ExcessTolerance));
        return weight * ((shifted * shifted) + (new Vector<float>(FixedPenalty) & isOverloaded));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Penalty(float excess, float shift)
    {
        float shifted = float.MaxNative(excess + shift, 0);
        return weight * ((shifted * shifted) + (excess > 0 ? FixedPenalty : 0));
    }
}
