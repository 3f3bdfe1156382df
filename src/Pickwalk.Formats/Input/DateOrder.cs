namespace Pickwalk.Formats.Input;

/// <summary>How a date such as 03/04/2027 is read.</summary>
public enum DateOrder
{
    /// <summary>The table's other dates decide. If not, a date that can be read both ways is an error.</summary>
    Auto,

    /// <summary>3 April.</summary>
    DayFirst,

    /// <summary>March 4.</summary>
    MonthFirst,
}
