namespace Pickwalk.Formats.Input;

/// <summary>How a date such as 03/04/2027 is read.</summary>
public enum DateOrder
{
    /// <summary>Infer it from the table's other dates. If that fails, an ambiguous date is an error.</summary>
    Auto,

    /// <summary>3 April.</summary>
    DayFirst,

    /// <summary>March 4.</summary>
    MonthFirst,
}
