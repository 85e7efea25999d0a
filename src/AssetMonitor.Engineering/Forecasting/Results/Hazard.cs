using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Something that was declared or seen, and that a forecast may be unable to speak for.</summary>
public enum Hazard
{
    [Label("carbonation")]
    Carbonation,

    [Label("chloride")]
    Chloride,

    [Label("chemical attack")]
    Attack,

    [Label("frost")]
    Frost,

    [Label("seeping water")]
    Leaching,

    [Label("seasons and a lasting load")]
    Fracture,

    [Label("the loads")]
    Load,

    [Label("weak concrete")]
    WeakConcrete,

    [Label("bars that lie too deep")]
    DeepBars,

    [Label("loss of steel")]
    SteelLoss,

    [Label("a thin bar that may be a stirrup")]
    ThinBar,

    [Label("a crack")]
    Crack,

    [Label("steel that may be corroding")]
    ActiveSteel,

    [Label("a front that was found at the steel")]
    FrontAtSteel,

    [Label("chloride that was found at the steel")]
    ChlorideAtSteel,

    [Label("a thin cover that is exposed to salt")]
    ThinCover,

    [Label("a reading that gives only a limit, and no exact value")]
    OpenEndedReading,

    [Label("damage on like elements")]
    DamagedFamily,

    [Label("a defect whose cause must be assessed")]
    UnmodelledDefect,

    [Label("a movement that an engineer must assess")]
    Movement,

    [Label("a remark that awaits review")]
    Remark,

    [Label("a repair that nobody has checked")]
    UncheckedRepair,

    [Label("a gauge that is past a level")]
    GaugeLevel,

    [Label("a jump that a gauge logged")]
    GaugeJump,

    [Label("a gauge that is silent or stuck")]
    DeadGauge,

    [Label("a gauge whose trend could not be fitted")]
    GaugeTrend,
}
