namespace AssetMonitor.Engineering.Numerics;

/// <summary>Searches that stay inside their bracket and always end, even on a flat or stepped function.</summary>
internal static class Search
{
    /// <summary>By golden section, to a millionth of the bracket.</summary>
    public static double Minimum(Func<double, double> function, double low, double high)
    {
        const double Golden = 0.6180339887498949;
        var (left, right) = (high - Golden * (high - low), low + Golden * (high - low));
        var (atLeft, atRight) = (function(left), function(right));
        for (var step = 0; step < 29; step++)
        {
            if (atLeft <= atRight)
                (high, right, atRight, atLeft) = (right, left, atLeft, function(left = right - Golden * (right - low)));
            else
                (low, left, atLeft, atRight) = (left, right, atRight, function(right = left + Golden * (high - left)));
        }

        return (low + high) / 2;
    }

    /// <summary>The point between two ends at which a condition that holds at the first stops holding.</summary>
    public static double Edge(Func<double, bool> holds, double inside, double outside, int halvings = 50)
    {
        for (var step = 0; step < halvings; step++)
        {
            var middle = (inside + outside) / 2;
            (inside, outside) = holds(middle) ? (middle, outside) : (inside, middle);
        }

        return inside;
    }
}
