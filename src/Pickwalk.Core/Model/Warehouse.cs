namespace Pickwalk.Model;

/// <summary>The floor that pickers walk. See <see cref="AisleWarehouse"/>.</summary>
public abstract class Warehouse
{
    private protected Warehouse()
    {
    }
}
