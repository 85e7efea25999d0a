using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// What an inspector measures. Lengths are in mm, strength and microhardness in MPa, chloride and damage in %.
/// </summary>
public enum Quantity
{
    [Label("Carbonation depth")]
    Carbonation,

    [Label("Cover")]
    Cover,

    [Label("Rebound number")]
    Rebound,

    [Label("Cube strength")]
    Strength,

    [Label("Microhardness")]
    Microhardness,

    [Label("Chloride")]
    Chloride,

    [Label("Attack depth")]
    AttackDepth,

    [Label("Crack width")]
    CrackWidth,

    [Label("Crack length")]
    CrackLength,

    [Label("Bar diameter")]
    BarDiameter,

    [Label("Width")]
    Width,

    [Label("Height or thickness")]
    Height,

    [Label("Damaged surface")]
    Damage,

    /// <summary>The depth that frost has taken off the surface, in mm.</summary>
    [Label("Frost scaling")]
    Scaling,

    /// <summary>In mV against copper in saturated copper sulfate.</summary>
    [Label("Half-cell potential")]
    Potential,

    /// <summary>In µm of a bar's radius a year.</summary>
    [Label("Corrosion rate")]
    CorrosionRate,

    /// <summary>In Ω·m.</summary>
    [Label("Resistivity")]
    Resistivity,

    /// <summary>In m/s.</summary>
    [Label("Pulse velocity")]
    PulseVelocity,

    [Label("Stirrup diameter")]
    StirrupDiameter,

    /// <summary>The category of GOST 31937, from 1 for sound to 4 for unsafe.</summary>
    [Label("Engineer's verdict")]
    Condition,

    /// <summary>In mm. Like the next two it may have either sign, and its size is what counts.</summary>
    [Label("Deflection")]
    Deflection,

    /// <summary>In mm.</summary>
    [Label("Settlement")]
    Settlement,

    /// <summary>In mm/m.</summary>
    [Label("Tilt")]
    Tilt,
}
