using System.Diagnostics;
using System.Globalization;

namespace AssetMonitor.Server.Features.Charts;

/// <summary>A cross-section to scale, in mm, with the median loss of concrete and steel.</summary>
internal sealed class SectionDrawing
{
    private const int MaxBarsInRow = 60;
    private const int MaxVoids = 30;

    private readonly Member member;
    private readonly double webMm,
        heightMm,
        flangeWidthMm,
        flangeMm;
    private readonly SlabForm? form;

    public SectionDrawing(Member member, MemberSnapshot then)
    {
        (this.member, webMm, heightMm) = (member, member.WidthMm, member.HeightMm);
        (flangeWidthMm, flangeMm) = member
            is { IsColumn: false, Spec: { FlangeWidthMm: { } wide, FlangeMm: { } thick } }
            ? (Math.Max(wide, webMm), thick)
            : (webMm, 0);
        form = flangeWidthMm > webMm ? member.Spec.SlabForm : null;
        var frontMm = Math.Min(then.FrontMm.Median, heightMm);
        var padMm = 0.02 * Math.Max(flangeWidthMm, heightMm);
        ViewBox =
            $"{Mm(-flangeWidthMm / 2 - padMm)} {Mm(-padMm)} {Mm(flangeWidthMm + 2 * padMm)} {Mm(heightMm + 2 * padMm)}";
        Outline = Shape(topMm: 0, ringMm: 0);
        Sound = Shape(frontMm, member.IsColumn ? frontMm : 0);
        BarRadius = Mm(member.BarDiameterMm / 2);
        RadiusLeft = Mm(Math.Max(0, member.BarDiameterMm / 2 - then.RadiusLossMm.Median));
    }

    public string ViewBox { get; }

    /// <summary>The section as built, as SVG points.</summary>
    public string Outline { get; }

    /// <summary>What is left of it.</summary>
    public string Sound { get; }

    public string BarRadius { get; }

    public string RadiusLeft { get; }

    /// <summary>The register gives only the sum of the webs, so their number is a guess.</summary>
    public bool IsSchematic => form is not null;

    /// <summary>As many nearly round ones as take the width that the webs leave.</summary>
    public IEnumerable<(string X, string Y, string RadiusX, string RadiusY)> Voids()
    {
        var depthMm = heightMm - 2 * flangeMm;
        if (form != SlabForm.HollowCore || depthMm <= 0)
            return [];
        var count = Math.Clamp((int)Math.Round((flangeWidthMm - webMm) / depthMm), 1, MaxVoids);
        var (voidMm, eachWebMm) = ((flangeWidthMm - webMm) / count, webMm / (count + 1));
        return Enumerable
            .Range(0, count)
            .Select(index =>
                (
                    Mm((index - (count - 1) / 2.0) * (voidMm + eachWebMm)),
                    Mm(heightMm / 2),
                    Mm(voidMm / 2),
                    Mm(depthMm / 2)
                )
            );
    }

    public IEnumerable<(string X, string Y)> Bars()
    {
        var radiusMm = member.BarDiameterMm / 2;
        var axisMm = Math.Min(member.Model.Cover!.Median() + radiusMm, 0.45 * heightMm);
        double[] rows = member.IsColumn ? [axisMm, heightMm - axisMm] : [heightMm - axisMm];
        var ribMiddleMm = flangeWidthMm / 2 - webMm / 4;
        (double MiddleMm, double WidthMm)[] parts = form switch
        {
            SlabForm.Ribbed => [(-ribMiddleMm, webMm / 2), (ribMiddleMm, webMm / 2)],
            SlabForm.HollowCore => [(0, flangeWidthMm)],
            null => [(0, webMm)],
            _ => throw new UnreachableException(),
        };
        var count = Math.Clamp(
            (int)Math.Round(member.SteelMm2 / rows.Length / parts.Length / (Math.PI * radiusMm * radiusMm)),
            1,
            MaxBarsInRow
        );
        return from y in rows
            from part in parts
            from bar in Enumerable.Range(0, count)
            let reachMm = Math.Max(0, part.WidthMm / 2 - axisMm)
            select (Mm(part.MiddleMm + (count == 1 ? 0 : reachMm * (2.0 * bar / (count - 1) - 1))), Mm(y));
    }

    private static string Mm(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    private string Shape(double topMm, double ringMm)
    {
        var (edge, step) = (flangeWidthMm / 2, Math.Max(topMm, flangeMm));
        var (half, halfWeb) = (
            Math.Max(0, (topMm < flangeMm ? flangeWidthMm : webMm) / 2 - ringMm),
            Math.Max(0, webMm / 2 - ringMm)
        );
        (double X, double Y)[] right = form switch
        {
            SlabForm.HollowCore => [(edge, topMm), (edge, heightMm)],
            SlabForm.Ribbed => [(edge, topMm), (edge, heightMm), (edge - halfWeb, heightMm), (edge - halfWeb, step)],
            null => [(half, topMm), (half, step), (halfWeb, step), (halfWeb, Math.Max(step, heightMm - ringMm))],
            _ => throw new UnreachableException(),
        };
        var left = right.Reverse().Select(point => (X: -point.X, point.Y));
        return string.Join(' ', right.Concat(left).Select(point => $"{Mm(point.X)},{Mm(point.Y)}"));
    }
}
