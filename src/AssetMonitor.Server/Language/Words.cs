using AssetMonitor.Engineering.Deterioration;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Materials;
using AssetMonitor.Server.Hosting;

namespace AssetMonitor.Server.Language;

/// <summary>What people call each member of an enum.</summary>
public static class Words
{
    private static readonly Dictionary<Enum, FormattableString> Names = new()
    {
        [Status.Overdue] = $"Overdue",
        [Status.Due] = $"Due",
        [Status.Inspect] = $"Inspect",
        [Status.Failed] = $"Failed",
        [Status.Incomplete] = $"Incomplete",
        [Status.Ok] = $"OK",
        [Basis.Measured] = $"measured",
        [Basis.Assumed] = $"assumed",
        [Origin.Measured] = $"measured",
        [Origin.Entered] = $"entered",
        [Origin.Assumed] = $"assumed",
        [LimitStateId.Depassivation] = $"Corrosion starts",
        [LimitStateId.Cracking] = $"The cover cracks",
        [LimitStateId.Leaching] = $"Leaching",
        [Cause.Chloride] = $"Chloride",
        [Cause.Sulfate] = $"Sulfate attack",
        [Cause.Acid] = $"Acid attack",
        [Cause.Leaching] = $"Seeping water",
        [Acid.Water] = $"soft water",
        [Acid.Hydrochloric] = $"hydrochloric",
        [Acid.Nitric] = $"nitric",
        [Acid.Sulfuric] = $"sulfuric",
        [Filler.None] = $"none",
        [Filler.Ferrosilicon] = $"ferrosilicon",
        [Filler.Slag] = $"slag",
        [ReboundStandard.En12504] = $"EN 12504-2",
        [ReboundStandard.AstmC805] = $"ASTM C805",
        [ReboundStandard.Gost22690] = $"GOST 22690",
        [Remedy.None] = $"None",
        [Remedy.Protect] = $"Protect",
        [Remedy.Repair] = $"Repair",
        [Cause.Carbonation] = $"Carbonation",
        [Cause.SeenDamage] = $"Damage seen on site",
        [Quantity.Carbonation] = $"Carbonation depth",
        [Quantity.Cover] = $"Cover",
        [Quantity.Rebound] = $"Rebound number",
        [Quantity.Strength] = $"Cube strength",
        [Quantity.Microhardness] = $"Microhardness",
        [Quantity.Chloride] = $"Chloride",
        [Quantity.AttackDepth] = $"Attack depth",
        [Quantity.CrackWidth] = $"Crack width",
        [Quantity.CrackLength] = $"Crack length",
        [Quantity.BarDiameter] = $"Bar diameter",
        [Quantity.Width] = $"Width",
        [Quantity.Height] = $"Height or thickness",
        [Quantity.Damage] = $"Damaged surface",
        [ChlorideBase.Cement] = $"% of cement",
        [ChlorideBase.Concrete] = $"% of concrete",
        [ElementKind.Column] = $"column",
        [ElementKind.Beam] = $"beam",
        [ElementKind.Slab] = $"slab",
        [ElementKind.Wall] = $"wall",
        [AttackKind.Sulfate] = $"sulfate",
        [AttackKind.Acid] = $"acid",
        [AttackFace.Both] = $"both",
        [AttackFace.Top] = $"top",
        [AttackFace.Bottom] = $"bottom",
        [Binder.Portland] = $"Portland",
        [Binder.FlyAsh] = $"fly ash",
        [Binder.Slag] = $"slag",
        [FileKind.Register] = $"Register",
        [FileKind.Readings] = $"Readings",
        [AlertKind.Overdue] = $"Overdue",
        [AlertKind.Due] = $"Due",
        [JobName.Sweep] = $"Check for changes",
        [JobName.Nightly] = $"Nightly run",
        [Role.Viewer] = $"Viewer",
        [Role.Inspector] = $"Inspector",
        [Role.Manager] = $"Manager",
        [Role.Admin] = $"Administrator",
    };

    /// <summary>A designation such as W8 or CC2 is the same in every language.</summary>
    public static Message Of(Enum value) => Names.TryGetValue(value, out var name) ? Message.Of(name) : Message.Of($"{ApiJson.NameOf(value)}");
}
