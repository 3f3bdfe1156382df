using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>The penalty for assigning a member (an order of the subproblem that is annealed) to a batch.</summary>
/// <remarks>
/// Only orders of the same group may share a batch, so the penalty is infinite if the batch has another group. With
/// time slots (the batches' expected picking times), the penalty grows with the time by which the batch's slot misses
/// the order's release or due time.
/// </remarks>
internal sealed class AssignmentPenalties
{
    // The group of an empty batch, which any order may join.
    private const float NoGroup = -1;

    private readonly Subproblem subproblem;
    private readonly Requirements[] requirementsOfMember;

    // By batch. Group numbers are floats here, so that one vector loop can handle all three arrays.
    private readonly float[] groups;
    private readonly float[] slotStarts;
    private readonly float[] slotFinishes;

    public AssignmentPenalties(Subproblem subproblem, Loads loads, TimeSlots? timeSlots)
    {
        this.subproblem = subproblem;
        requirementsOfMember = Array.ConvertAll(
            [.. subproblem.Orders], order => RequirementsOf(order, loads, timeSlots));
        int length = Floats.Padded(subproblem.Batches.Length);
        groups = new float[length];
        slotStarts = new float[length];
        slotFinishes = new float[length];
        for (int batch = 0; batch < subproblem.Batches.Length; batch++)
        {
            (slotStarts[batch], slotFinishes[batch]) = subproblem.Batches[batch].TimeSlot;
            Update(batch);
        }
    }

    /// <summary>Must be called after a batch's members have changed.</summary>
    public void Update(int batch)
    {
        var members = subproblem.MembersOf(batch);
        groups[batch] = members.IsEmpty ? NoGroup : requirementsOfMember[members[0]].Group;
    }

    /// <summary>The change in penalty if a member moves to the target batch; 0 if there is no member.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Change(int member, int target) =>
        member == Subproblem.NoMember ? 0 : Penalty(member, target) - Penalty(member, subproblem.BatchOf(member));

    /// <summary>Adds to each batch's score the change in penalty if the member moves to that batch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddRelocateChanges(int member, Span<Vector<float>> scores)
    {
        var required = requirementsOfMember[member];
        var group = new Vector<float>(required.Group);
        var release = new Vector<float>(required.Release);
        var due = new Vector<float>(required.Due);
        var currentPenalty = new Vector<float>(Penalty(member, subproblem.BatchOf(member)));
        var batchGroups = Floats.AsReadOnlyVectors(groups);
        var starts = Floats.AsReadOnlyVectors(slotStarts);
        var finishes = Floats.AsReadOnlyVectors(slotFinishes);
        for (int i = 0; i < scores.Length; i++)
        {
            var violation = Vector.MaxNative(
                Vector.MaxNative(release - starts[i], finishes[i] - due), Vector<float>.Zero);
            var mayJoin = Vector.Equals(batchGroups[i], group)
                | Vector.Equals(batchGroups[i], new Vector<float>(NoGroup));
            scores[i] += Vector.ConditionalSelect(
                mayJoin, (required.Weight * violation) - currentPenalty, new Vector<float>(float.PositiveInfinity));
        }
    }

    /// <summary>Adds to the score of each partner in the target batch the change in penalty of a swap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddSwapChanges(int member, int target, Span<float> scores)
    {
        float memberChange = Change(member, target);
        int source = subproblem.BatchOf(member);
        var partners = subproblem.MembersOf(target);
        for (int i = 0; i < Math.Min(partners.Length, scores.Length); i++)
        {
            scores[i] += memberChange + Change(partners[i], source);
        }
    }

    private static Requirements RequirementsOf(int order, Loads loads, TimeSlots? timeSlots)
    {
        if (timeSlots is null)
        {
            return new Requirements(loads.GroupOf(order), Release: 0, Due: 0, Weight: 0);
        }

        var windows = timeSlots.TimeWindows;
        float weight = timeSlots.PenaltyWeight * windows.WeightOf(order);
        return new Requirements(loads.GroupOf(order), windows.ReleaseOf(order), windows.DueOf(order), weight);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Penalty(int member, int batch)
    {
        ref readonly var required = ref requirementsOfMember[member];
        if (groups[batch] != required.Group && groups[batch] != NoGroup)
        {
            return float.PositiveInfinity;
        }

        float violation = float.MaxNative(required.Release - slotStarts[batch], slotFinishes[batch] - required.Due);
        return required.Weight * float.MaxNative(violation, 0);
    }

    /// <summary>What an order requires of its batch. The weight is the penalty for each unit of time missed.</summary>
    private readonly record struct Requirements(float Group, float Release, float Due, float Weight);
}
