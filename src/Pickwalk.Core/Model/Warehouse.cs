namespace Pickwalk.Model;

/// <summary>
/// Where pickers walk: an <see cref="AisleWarehouse"/>, a <see cref="GraphWarehouse"/>, a <see cref="FloorWarehouse"/>
/// or a <see cref="MatrixWarehouse"/>.
/// </summary>
public abstract class Warehouse
{
    private protected Warehouse()
    {
    }
}
