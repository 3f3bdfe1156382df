namespace Pickwalk.Waves;

/// <summary>Who picks a batch, and when.</summary>
/// <param name="Picker">The picker's index, from 0.</param>
/// <param name="Start">The time from the plan's start.</param>
internal readonly record struct PickerAssignment(int Picker, TimeSpan Start);
