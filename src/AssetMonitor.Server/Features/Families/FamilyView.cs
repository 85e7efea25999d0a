using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Families;

/// <param name="ForecastCurrent">False while a change has yet to reach the forecast.</param>
internal sealed record FamilyMember(
    int Id,
    string Element,
    string? ExternalId,
    Status? Status,
    Condition? Condition,
    Evidence? Evidence,
    bool IsOutlier,
    bool ForecastCurrent,
    Message Summary
)
{
    public static FamilyMember Of(Element element, DueList? due) =>
        new(
            element.Id,
            element.Name,
            element.ExternalId,
            element.Status,
            element.Condition,
            due?.Evidence,
            element.IsOutlier,
            element.StaleSinceUtc is null,
            Headline.Of(due)
        );
}

/// <summary>Like elements of one structure, and what their readings say of each other.</summary>
/// <param name="Name">The name in the register's <c>family</c> column, if any.</param>
/// <param name="Likeness">Why they belong together.</param>
/// <param name="TestedCount">The members with a test of a front, the cover or the strength.</param>
/// <param name="Unevenness">How far its elements differ from each other, over what is usual.</param>
/// <param name="Spread">The same in words.</param>
/// <param name="Members">The most urgent first.</param>
internal sealed record FamilyView(
    Message Title,
    string? Name,
    int StructureId,
    string? StructureExternalId,
    Message Likeness,
    int TestedCount,
    double Unevenness,
    Message Spread,
    IReadOnlyList<TestedQuantity> Quantities,
    DamageSeen Damage,
    IReadOnlyList<FamilyMember> Outliers,
    Paged<FamilyMember> Members
);
