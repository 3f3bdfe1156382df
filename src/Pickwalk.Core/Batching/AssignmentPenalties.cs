using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>
/// What it costs a member merely to be in a batch: without end if that has orders of another group, and under a timetable by how
/// badly the batch's slot suits it.
/// </summary>
internal sealed class AssignmentPenalties
{
    private const float Vacant = -1;

    private readonly Subproblem group;
    private readonly Terms[] ofMember;

    // By batch.
    private readonly float[] kinds, starts, finishes;

    public AssignmentPenalties(Subproblem group, Loads loads, TimeSlots? timetable)
    {
        this.group = group;
        ofMember = Array.ConvertAll([.. group.Orders], order => timetable?.Roster is { } roster
            ? new Terms(loads.GroupOf(order), roster.ReleaseOf(order), roster.DueOf(order), timetable.Price * roster.WeightOf(order))
            : new Terms(loads.GroupOf(order), 0, 0, 0));
        int length = Floats.Padded(group.Batches.Length);
        (kinds, starts, finishes) = (new float[length], new float[length], new float[length]);
        for (int batch = 0; batch < group.Batches.Length; batch++)
        {
            (starts[batch], finishes[batch]) = group.Batches[batch].Slot;
            Update(batch);
        }
    }

    public void Update(int batch) => kinds[batch] = group.MembersOf(batch) is [int first, ..] ? ofMember[first].Kind : Vacant;

    /// <summary>The change if a member, which may be none, moves from its batch to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Change(int member, int to) => member == Subproblem.NoMember ? 0 : Cost(member, to) - Cost(member, group.BatchOf(member));

    /// <summary>For every batch, adds the change if a member moves there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddEntering(int member, Span<Vector<float>> scores)
    {
        var own = ofMember[member];
        Vector<float> kind = new(own.Kind), release = new(own.Release), due = new(own.Due);
        Vector<float> before = new(Cost(member, group.BatchOf(member)));
        ReadOnlySpan<Vector<float>> others = Floats.Read(kinds), from = Floats.Read(starts), to = Floats.Read(finishes);
        for (int i = 0; i < scores.Length; i++)
        {
            var misfit = Vector.MaxNative(Vector.MaxNative(release - from[i], to[i] - due), Vector<float>.Zero);
            var isOpen = Vector.Equals(others[i], kind) | Vector.Equals(others[i], new Vector<float>(Vacant));
            scores[i] += Vector.ConditionalSelect(isOpen, (own.Price * misfit) - before, new Vector<float>(float.PositiveInfinity));
        }
    }

    /// <summary>For each of a batch's members, adds the change if it trades places with a member of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddSwapping(int member, int target, Span<float> scores)
    {
        (float own, int home) = (Change(member, target), group.BatchOf(member));
        var partners = group.MembersOf(target);
        for (int i = 0; i < Math.Min(partners.Length, scores.Length); i++)
        {
            scores[i] += own + Change(partners[i], home);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Cost(int member, int batch)
    {
        ref readonly var own = ref ofMember[member];
        return kinds[batch] != own.Kind && kinds[batch] != Vacant
            ? float.PositiveInfinity
            : own.Price * float.MaxNative(float.MaxNative(own.Release - starts[batch], finishes[batch] - own.Due), 0);
    }

    private readonly record struct Terms(float Kind, float Release, float Due, float Price);
}
