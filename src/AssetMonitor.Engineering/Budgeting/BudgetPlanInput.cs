using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Budgeting;

/// <summary>What a scaffold or an outage costs. It is paid once in each year in which any of its items has work.</summary>
public sealed record BudgetSetup
{
    [Field("Name")]
    public required string Name { get; init; }

    [Field("Cost", "", 0, 1e15)]
    public required double Cost { get; init; }
}

public sealed record BudgetWork
{
    [Field("Year, counted from 0", "", 0, BudgetPlanInput.MaxYears - 1)]
    public required long Year { get; init; }

    [Field("Cost", "", 0, 1e15)]
    public required double Cost { get; init; }
}

/// <summary>One way to deal with an item.</summary>
public sealed record BudgetOption
{
    [Field("Work")]
    public IReadOnlyList<BudgetWork> Work { get; init; } = [];

    /// <summary>A present value. It is negative where the option leaves something of worth.</summary>
    [Field("Penalty", "", -1e18, 1e18)]
    public double Penalty { get; init; }
}

public sealed record BudgetItem
{
    [Field("Name")]
    public required string Name { get; init; }

    /// <summary>The name of its set-up; null when it needs none.</summary>
    [Field("Set-up")]
    public string? Setup { get; init; }

    [Field("Options", MinCount = 1)]
    public required IReadOnlyList<BudgetOption> Options { get; init; }
}

public sealed record BudgetPlanInput
{
    internal const int MaxYears = 60;

    [Field("Budget of each year", "", 0, 1e18, MinCount = 1, MaxCount = MaxYears)]
    public required IReadOnlyList<double> Budgets { get; init; }

    [Field("Discount rate", "", 0, 1)]
    public double DiscountRate { get; init; } = 0.03;

    [Field("Set-ups")]
    public IReadOnlyList<BudgetSetup> Setups { get; init; } = [];

    [Field("Items")]
    public required IReadOnlyList<BudgetItem> Items { get; init; }
}
