using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace AssetMonitor.Engineering.Monitoring;

/// <summary>Least squares of some values on a few terms, each of which has a value for every one of them.</summary>
internal sealed class LinearFit
{
    // Terms that nearly repeat each other, as temperatures do in weekly samples, would else have no solution.
    private const double Ridge = 1e-9;

    private readonly IReadOnlyList<double[]> terms;
    private readonly Cholesky<double> normal;

    public LinearFit(IReadOnlyList<double[]> terms, double[] values)
    {
        var products = Matrix<double>.Build.Dense(terms.Count, terms.Count);
        for (var row = 0; row < terms.Count; row++)
        {
            for (var column = 0; column < row; column++)
                products[row, column] = products[column, row] = Dot(terms[row], terms[column]);
            products[row, row] = Dot(terms[row], terms[row]) * (1 + Ridge) + Ridge;
        }

        (this.terms, normal) = (terms, products.Cholesky());

        // The mean is taken off first, or the ridge would leak a large offset into the other terms.
        var mean = values.Average();
        var centred = Array.ConvertAll(values, value => value - mean);
        Coefficients = [.. normal.Solve(Vector<double>.Build.Dense(terms.Count, term => Dot(terms[term], centred)))];
        Coefficients[0] += mean;
        Residuals = Combined(Coefficients);
        for (var index = 0; index < values.Length; index++)
            Residuals[index] = values[index] - Residuals[index];
    }

    /// <summary>In the order of the terms, of which the first must be 1 throughout.</summary>
    public double[] Coefficients { get; }
    public double[] Residuals { get; }
    public double SquaredError => Dot(Residuals, Residuals);

    /// <summary>What each value adds to the sum of some coefficients, for each unit of it.</summary>
    public double[] WeightsOf(params int[] summedTerms) =>
        Combined([
            .. normal.Solve(Vector<double>.Build.Dense(terms.Count, term => summedTerms.Contains(term) ? 1 : 0)),
        ]);

    public static double Dot(double[] left, double[] right)
    {
        var sum = 0.0;
        for (var index = 0; index < left.Length; index++)
            sum += left[index] * right[index];
        return sum;
    }

    private double[] Combined(double[] factors)
    {
        var sums = new double[terms[0].Length];
        foreach (var (term, factor) in terms.Zip(factors))
        {
            for (var index = 0; index < sums.Length; index++)
                sums[index] += factor * term[index];
        }
        return sums;
    }
}
