namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Leads from a quantity or a kind of repair to its descriptor, which is declared beside the enum.</summary>
internal static class InputDescriptors
{
    private static readonly Dictionary<Quantity, QuantityInfo> Quantities = Enum.GetValues<Quantity>()
        .ToDictionary(quantity => quantity, QuantityTable.Describe);
    private static readonly Dictionary<RepairKind, RepairInfo> Repairs = Enum.GetValues<RepairKind>()
        .ToDictionary(kind => kind, RepairTable.Describe);

    extension(Quantity quantity)
    {
        public QuantityInfo Info => Quantities[quantity];
    }

    extension(RepairKind kind)
    {
        public RepairInfo Info => Repairs[kind];
    }
}
