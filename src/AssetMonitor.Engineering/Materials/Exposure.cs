using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Materials;

/// <summary>The exposure classes of EN 206.</summary>
[NamesAreLabels]
public enum ExposureClass
{
    X0,
    XC1,
    XC2,
    XC3,
    XC4,
    XD1,
    XD2,
    XD3,
    XS1,
    XS2,
    XS3,
    XF1,
    XF2,
    XF3,
    XF4,
    XA1,
    XA2,
    XA3,
}

/// <summary>The exposure classes of one element, such as "XC4 XS1".</summary>
[JsonConverter(typeof(DesignationConverter<Exposure>))]
public sealed partial record Exposure : IDesignation<Exposure>
{
    private Exposure(IEnumerable<ExposureClass> classes) => Classes = [.. classes.Distinct().Order()];

    public IReadOnlyList<ExposureClass> Classes { get; }

    public static Exposure Parse(string text)
    {
        var words = Word().Matches(Lookalikes.Fold(text)).Select(match => match.Value).DefaultIfEmpty(text);
        return new(
            words.Select(word =>
                Enum.GetNames<ExposureClass>().Contains(word)
                    ? Enum.Parse<ExposureClass>(word)
                    : throw new InputException(
                        "",
                        Message.Of(
                            $"\"{word}\" is not an exposure class of EN 206: use X0, XC1 to XC4, XD1 to XD3, XS1 to XS3, XF1 to XF4 or XA1 to XA3."
                        )
                    )
            )
        );
    }

    /// <summary>The classes from <paramref name="first"/> to <paramref name="last"/> that this exposure has.</summary>
    public IReadOnlyList<ExposureClass> Within(ExposureClass first, ExposureClass last) =>
        [.. Classes.Where(each => each >= first && each <= last)];

    /// <summary>It stays as it is where no class would be left.</summary>
    internal Exposure Without(IEnumerable<ExposureClass> classes) =>
        Classes.Except(classes).ToArray() is [_, ..] left ? new(left) : this;

    public bool Equals(Exposure? other) => other is not null && Classes.SequenceEqual(other.Classes);

    public override int GetHashCode() => Classes.Aggregate(0, HashCode.Combine);

    public override string ToString() => string.Join(' ', Classes);

    [GeneratedRegex("[^,;/+|&][^X,;/+|&]*")]
    private static partial Regex Word();
}
