using System.Diagnostics;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

public enum LimitStateId
{
    [Label("Corrosion starts")]
    Depassivation,

    [Label("The cover cracks")]
    Cracking,

    [Label("Loss of capacity")]
    CapacityLoss,

    [Label("Strength")]
    Strength,

    [Label("Shear")]
    Shear,

    [Label("Leaching")]
    Leaching,

    [Label("Fracture life")]
    Fracture,

    [Label("Crack width")]
    CrackWidth,

    [Label("Local damage")]
    LocalDamage,

    [Label("Frost scaling")]
    Scaling,

    [Label("Engineer's verdict")]
    Verdict,

    [Label("Defect to patch")]
    DefectToPatch,

    [Label("Defect to repair")]
    DefectToRepair,
}

/// <summary>What drives a state.</summary>
public enum Cause
{
    [Label("Carbonation")]
    Carbonation,

    [Label("Chloride")]
    Chloride,

    [Label("Sulfate attack")]
    Sulfate,

    [Label("Acid attack")]
    Acid,

    [Label("Seeping water")]
    Leaching,

    [Label("Damage seen on site")]
    SeenDamage,

    [Label("Weaker than registered")]
    MeasuredWeakness,

    [Label("Too weak as registered")]
    Overload,

    [Label("Seasons and load")]
    Seasons,

    [Label("A measured crack")]
    Crack,

    [Label("Weak by an uncalibrated hammer")]
    RoughStrength,

    [Label("Frost")]
    Frost,

    [Label("Sewer acid")]
    Sewer,

    [Label("Chemical attack")]
    Chemical,

    [Label("Corrosion found by survey")]
    ActiveSteel,

    [Label("A worn-out repair")]
    WornRepair,

    [Label("Engineer's verdict")]
    Verdict,

    [Label("Damage on like elements")]
    DamagedFamily,

    [Label("A recorded defect")]
    RecordedDefect,
}

/// <summary>An uncertain input of the capacity states.</summary>
public enum Factor
{
    [Label("Cover")]
    Cover,

    [Label("Carbonation depth")]
    Carbonation,

    [Label("Chloride")]
    Chloride,

    [Label("Attack depth")]
    Attack,

    [Label("Corrosion rate")]
    CorrosionRate,

    [Label("Concrete strength")]
    ConcreteStrength,

    [Label("Steel strength")]
    SteelStrength,

    [Label("Eccentricity")]
    Eccentricity,

    [Label("Dead load")]
    DeadLoad,

    [Label("Live load")]
    LiveLoad,

    [Label("Error of the load model")]
    Model,

    [Label("Prestress")]
    Prestress,

    [Label("Frost scaling")]
    Scaling,
}

/// <summary>Every limit state, cause and agent. A new member of their enums needs its entry.</summary>
internal static class Mechanisms
{
    private static readonly AgentInfo Carbonation = new()
    {
        Factor = Factor.Carbonation,
        Hazard = Hazard.Carbonation,
        LevelName = LevelNames.Carbonation,
        Quantity = Quantity.Carbonation,
        IsHarsh = false,
        EatsConcrete = false,
    };

    private static readonly AgentInfo Chloride = new()
    {
        Factor = Factor.Chloride,
        Hazard = Hazard.Chloride,
        LevelName = LevelNames.ChlorideScale,
        Quantity = Quantity.Chloride,
        IsHarsh = true,
        EatsConcrete = false,
    };

    private static readonly AgentInfo Attack = new()
    {
        Factor = Factor.Attack,
        Hazard = Hazard.Attack,
        LevelName = LevelNames.Attack,
        Quantity = Quantity.AttackDepth,
        IsHarsh = true,
        EatsConcrete = true,
    };

    private static readonly AgentInfo Frost = new()
    {
        Factor = Factor.Scaling,
        Hazard = Hazard.Frost,
        LevelName = LevelNames.Scaling,
        Quantity = Quantity.Scaling,
        IsHarsh = false,
        EatsConcrete = false,
    };

    public static LimitStateInfo Describe(LimitStateId state) =>
        state switch
        {
            LimitStateId.Depassivation => new()
            {
                Remedy = Remedy.Protect,
                Leaves = Condition.Worn,
                IsOnlySeen = false,
                Meaning = Message.Of(
                    $"Depassivation: the concrete stops protecting the steel. A coating helps only before this happens."
                ),
                Why = cause => Message.Of($"corrosion starts {From(cause)}"),
            },
            LimitStateId.Cracking => new()
            {
                Remedy = Remedy.Repair,
                Leaves = Condition.Worn,
                IsOnlySeen = false,
                Meaning = Message.Of($"Rust swells the bars until the concrete over them cracks."),
                Why = cause =>
                    cause == Cause.SeenDamage
                        ? Message.Of($"corrosion damage was seen")
                        : Message.Of($"the cover cracks {From(cause)}"),
            },
            LimitStateId.CapacityLoss => new()
            {
                Remedy = Remedy.Repair,
                Leaves = Condition.Limited,
                IsOnlySeen = false,
                Meaning = Message.Of($"The member can carry much less load than it could when it was sound."),
                Why = cause => Message.Of($"too much capacity is lost {From(cause)}"),
            },
            LimitStateId.Strength => new()
            {
                Remedy = Remedy.Strengthen,
                Leaves = Condition.Limited,
                IsOnlySeen = false,
                Meaning = Message.Of(
                    $"The chance that the load exceeds the bending or axial capacity is greater than the code accepts."
                ),
                Why = cause => Message.Of($"the safety against collapse falls too low {From(cause)}"),
            },
            LimitStateId.Shear => new()
            {
                Remedy = Remedy.Strengthen,
                Leaves = Condition.Limited,
                IsOnlySeen = false,
                Meaning = Message.Of(
                    $"The chance that the shear force near the supports exceeds the shear capacity is greater than the code accepts."
                ),
                Why = cause => Message.Of($"the safety in shear falls too low {From(cause)}"),
            },
            LimitStateId.Leaching => new()
            {
                Remedy = Remedy.Repair,
                Leaves = Condition.Worn,
                IsOnlySeen = false,
                Meaning = Message.Of(
                    $"Soft water that seeps through the concrete washes out its lime, and so weakens it."
                ),
                Why = _ => Message.Of($"seeping water washes out too much lime"),
            },
            LimitStateId.Fracture => new()
            {
                Remedy = Remedy.Repair,
                Leaves = Condition.Worn,
                IsOnlySeen = false,
                Meaning = Message.Of(
                    $"Seasonal changes and a lasting load enlarge the tiny defects in the concrete until it loses its toughness. This date is only an indication."
                ),
                Why = _ => Message.Of($"seasons and load use up the concrete's toughness"),
            },
            LimitStateId.CrackWidth => new()
            {
                Remedy = Remedy.Repair,
                Leaves = Condition.Worn,
                IsOnlySeen = true,
                Meaning = Message.Of($"A measured crack is wide enough to let water and salts reach the steel."),
                Why = cause =>
                    cause == Cause.WornRepair
                        ? Message.Of($"an injection reaches the end of its service life")
                        : Message.Of($"a crack reaches its limit of width"),
            },
            LimitStateId.LocalDamage => new()
            {
                Remedy = Remedy.Patch,
                Leaves = Condition.Worn,
                IsOnlySeen = true,
                Meaning = Message.Of(
                    $"A stain, a spall, or a spot where the steel has begun to rust. A patch mends it."
                ),
                Why = cause =>
                    cause == Cause.SeenDamage ? Message.Of($"local damage was seen")
                    : cause == Cause.WornRepair ? Message.Of($"a patch reaches the end of its service life")
                    : cause == Cause.Frost ? Message.Of($"frost has scaled the cover deeply in places")
                    : cause == Cause.ActiveSteel ? Message.Of($"a survey found the steel corroding in places")
                    : Message.Of($"the steel rusts in places {From(cause)}"),
            },
            LimitStateId.Scaling => new()
            {
                Remedy = Remedy.Repair,
                Leaves = Condition.Worn,
                IsOnlySeen = true,
                Meaning = Message.Of($"Freezing and thawing flake off the surface, until too little cover is left."),
                Why = _ => Message.Of($"frost takes too much of the cover"),
            },
            LimitStateId.Verdict => new()
            {
                Remedy = Remedy.Repair,
                Leaves = Condition.Limited,
                IsOnlySeen = true,
                Meaning = Message.Of(
                    $"An engineer has found the element unsafe, or fit only for limited use. This verdict takes priority over any calculation."
                ),
                Why = _ => Message.Of($"an engineer's verdict requires this work"),
            },
            LimitStateId.DefectToPatch => new()
            {
                Remedy = Remedy.Patch,
                Leaves = Condition.Worn,
                IsOnlySeen = true,
                Meaning = Message.Of(
                    $"An inspector recorded a moderate defect, or a severe one that is not structural."
                ),
                Why = _ => Message.Of($"a recorded defect needs a patch"),
            },
            LimitStateId.DefectToRepair => new()
            {
                Remedy = Remedy.Repair,
                Leaves = Condition.Worn,
                IsOnlySeen = true,
                Meaning = Message.Of(
                    $"An inspector recorded a severe or critical defect, or one that no patch can mend."
                ),
                Why = _ => Message.Of($"a recorded defect needs a repair"),
            },
            _ => throw new UnreachableException(),
        };

    public static CauseInfo Describe(Cause cause) =>
        cause switch
        {
            Cause.Carbonation => CauseInfo.OfAgent(Carbonation, from: $"from carbonation"),
            Cause.Chloride => CauseInfo.OfAgent(Chloride, from: $"from chloride"),
            Cause.Sulfate => CauseInfo.OfAgent(Attack, from: $"from sulfate attack"),
            Cause.Acid => CauseInfo.OfAgent(Attack, from: $"from acid attack"),
            Cause.SeenDamage => CauseInfo.OfObservation(from: $"from corrosion"),
            Cause.MeasuredWeakness => CauseInfo.WithOwnWhy(
                $"the measured strength, size or cover leaves too little safety"
            ),
            Cause.RoughStrength => CauseInfo.WithOwnWhy($"an uncalibrated hammer shows weak concrete"),
            Cause.Overload => CauseInfo.WithOwnWhy($"the loads are too great for the section"),
            Cause.DamagedFamily => CauseInfo.WithOwnWhy($"the cover cracks, as it has on like elements"),
            Cause.Frost => CauseInfo.OfAgent(Frost, from: $"from frost"),
            Cause.Sewer => CauseInfo.OfAgent(Attack, from: $"from sewer acid"),
            Cause.Chemical => CauseInfo.OfAgent(Attack, from: $"from chemical attack"),
            Cause.ActiveSteel => CauseInfo.OfObservation(from: $"where a survey found the steel corroding"),
            Cause.Leaching
            or Cause.Seasons
            or Cause.Crack
            or Cause.WornRepair
            or Cause.Verdict
            or Cause.RecordedDefect => CauseInfo.NamedByItsState,
            _ => throw new UnreachableException(),
        };

    // With no agent to blame, a capacity falls only by the corrosion that was found or that an old cover allowed.
    private static Message? From(Cause? cause) => (cause ?? Cause.SeenDamage).Info.From;
}
