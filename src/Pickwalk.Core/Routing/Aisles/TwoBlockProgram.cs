using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// Computes the length of the shortest tour in two blocks of aisles, for one tour in each lane (element) of a SIMD
/// vector. The result is that of <see cref="ManyBlocksProgram{TVector, TLanes}"/>, but the transition table is compiled
/// into unrolled code at run time, so that the states stay in registers. The tables for more blocks are too large for
/// that.
/// </summary>
internal sealed class TwoBlockProgram<TVector, TLanes> : AisleDynamicProgram<TVector, TLanes>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    private const int Blocks = 2;

    private static readonly AisleLoop CompiledLoop = new Compiler(TransitionTable.For(Blocks)).Compile();

    private readonly long frontBlockLength;

    // For each block: the cost of passing through it once, and then twice.
    private readonly TVector[] throughCosts;

    public TwoBlockProgram(long[] blockLengths)
    {
        frontBlockLength = blockLengths[0];
        throughCosts = [.. blockLengths.SelectMany(length => new[] { length, 2 * length }).Select(TLanes.Broadcast)];
    }

    // The first three arguments refer to the first elements of arrays.
    private delegate TVector AisleLoop(
        ref SectionCosts<TVector> sections, in TVector doubleWidths, ref TVector throughCosts, int aisles);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override TVector Run(
        Span<SectionCosts<TVector>> sections, ReadOnlySpan<TVector> doubleWidths, int depotAisle)
    {
        AddDepot(ref sections[depotAisle * Blocks], frontBlockLength);
        return CompiledLoop(ref sections[0], in doubleWidths[0], ref throughCosts[0], doubleWidths.Length);
    }

    /// <summary>Emits the IL code of the loop over the aisles, with a local variable for each state.</summary>
    private sealed class Compiler
    {
        // The positions of the loop's arguments.
        private const short SectionsArgument = 0, WidthsArgument = 1, ThroughCostsArgument = 2, AislesArgument = 3;

        private readonly TransitionTable table;
        private readonly DynamicMethod method;
        private readonly ILGenerator il;
        private readonly LocalBuilder infinity;

        public Compiler(TransitionTable table)
        {
            this.table = table;
            Type sectionRef = typeof(SectionCosts<TVector>).MakeByRefType();
            Type vectorRef = typeof(TVector).MakeByRefType();
            method = new DynamicMethod(
                nameof(AisleLoop),
                typeof(TVector),
                [sectionRef, vectorRef, vectorRef, typeof(int)],
                typeof(Compiler).Module,
                skipVisibility: true);
            il = method.GetILGenerator();
            infinity = Store(() => PushConstant(TLanes.Infinity));
        }

        public AisleLoop Compile()
        {
            // These hold the states between two aisles.
            var entryStates = new LocalBuilder[table.EntryFrontiers.Length];
            for (int state = 0; state < entryStates.Length; state++)
            {
                long initial = table.TerminalStates.Contains(state) ? 0 : TLanes.Infinity;
                entryStates[state] = Store(() => PushConstant(initial));
            }

            var nextAisle = il.DefineLabel();
            il.MarkLabel(nextAisle);
            var states = entryStates;
            for (int block = 0; block < Blocks; block++)
            {
                states = EmitStage(table.Stages[block], states, EmitPassageCosts(block));
                AddToArgument(SectionsArgument, Unsafe.SizeOf<SectionCosts<TVector>>());
            }

            states = EmitStage(table.Stages[Blocks], states, EmitCrossingCosts());
            foreach (var (state, entryState) in states.Zip(entryStates))
            {
                il.Emit(OpCodes.Ldloc, state);
                il.Emit(OpCodes.Stloc, entryState);
            }

            AddToArgument(WidthsArgument, Unsafe.SizeOf<TVector>());
            AddToArgument(AislesArgument, -1);
            il.Emit(OpCodes.Ldarg, AislesArgument);
            il.Emit(OpCodes.Brtrue, nextAisle);
            PushMinimum(table.TerminalStates.Select(state => entryStates[state]));
            il.Emit(OpCodes.Ret);
            return method.CreateDelegate<AisleLoop>();
        }

        // Emits what Stage.Advance does. To save additions, the sources that share a choice are compared before its
        // cost is added. A null cost stands for 0.
        private LocalBuilder[] EmitStage(Stage stage, LocalBuilder[] sources, LocalBuilder?[] choiceCosts)
        {
            void PushTarget(int target)
            {
                il.Emit(OpCodes.Ldloc, infinity);
                foreach (var ofChoice in stage.TransitionsTo(target).ToArray().GroupBy(transition => transition.Choice))
                {
                    PushMinimum(ofChoice.Select(transition => sources[transition.Source]));
                    if (choiceCosts[ofChoice.Key] is { } cost)
                    {
                        Apply(nameof(TLanes.Add), cost);
                    }

                    Call(nameof(TLanes.Min));
                }
            }

            return [.. Enumerable.Range(0, stage.Targets).Select(target => Store(() => PushTarget(target)))];
        }

        // Emits what Passages.WriteCosts does.
        private LocalBuilder?[] EmitPassageCosts(int block) =>
            [.. Enum.GetValues<Passage>().Select(passage => Store(() => PushPassageCost(block, passage)))];

        private void PushPassageCost(int block, Passage passage)
        {
            switch (passage)
            {
                case Passage.Through or Passage.ThroughTwice:
                    PushElement(ThroughCostsArgument, (2 * block) + (passage - Passage.Through));
                    break;
                case Passage.Skip:
                    PushSectionField(nameof(SectionCosts<>.HasPicks));
                    Apply(nameof(TLanes.And), infinity);
                    break;
                default:
                    // Each other passage has the same name as the field that holds its cost.
                    PushSectionField(passage.ToString());
                    break;
            }
        }

        // Emits what TransitionTable.WriteCrossingCosts does: the costs of zero, one and two extra pairs of crossings.
        private LocalBuilder?[] EmitCrossingCosts()
        {
            var onePair = Store(() => PushElement(WidthsArgument, 0));
            var twoPairs = Store(() =>
            {
                il.Emit(OpCodes.Ldloc, onePair);
                Apply(nameof(TLanes.Add), onePair);
            });
            return [null, onePair, twoPairs];
        }

        // Stores the vector that some code pushes on the stack in a new local variable.
        private LocalBuilder Store(Action push)
        {
            var local = il.DeclareLocal(typeof(TVector));
            push();
            il.Emit(OpCodes.Stloc, local);
            return local;
        }

        private void PushMinimum(IEnumerable<LocalBuilder> values)
        {
            il.Emit(OpCodes.Ldloc, values.First());
            foreach (var value in values.Skip(1))
            {
                Apply(nameof(TLanes.Min), value);
            }
        }

        // Combines the top of the stack with a local variable.
        private void Apply(string operation, LocalBuilder operand)
        {
            il.Emit(OpCodes.Ldloc, operand);
            Call(operation);
        }

        private void Call(string operation) => il.Emit(OpCodes.Call, typeof(TLanes).GetMethod(operation)!);

        private void PushConstant(long value)
        {
            il.Emit(OpCodes.Ldc_I8, value);
            Call(nameof(TLanes.Broadcast));
        }

        private void PushSectionField(string name)
        {
            il.Emit(OpCodes.Ldarg, SectionsArgument);
            il.Emit(OpCodes.Ldfld, typeof(SectionCosts<TVector>).GetField(name)!);
        }

        private void PushElement(short argument, int index)
        {
            il.Emit(OpCodes.Ldarg, argument);
            il.Emit(OpCodes.Ldc_I4, index * Unsafe.SizeOf<TVector>());
            il.Emit(OpCodes.Add);
            il.Emit(OpCodes.Ldobj, typeof(TVector));
        }

        // For an argument that is a reference, the amount is in bytes.
        private void AddToArgument(short argument, int amount)
        {
            il.Emit(OpCodes.Ldarg, argument);
            il.Emit(OpCodes.Ldc_I4, amount);
            il.Emit(OpCodes.Add);
            il.Emit(OpCodes.Starg, argument);
        }
    }
}
