using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

internal static class ReadingBounds
{
    extension(Reading reading)
    {
        /// <summary>Null for an exact reading.</summary>
        public Bound? Bound =>
            reading switch
            {
                { AtLeast: { } least } => new(least, IsLower: true),
                { AtMost: { } most } => new(most, IsLower: false),
                _ => null,
            };
    }
}
