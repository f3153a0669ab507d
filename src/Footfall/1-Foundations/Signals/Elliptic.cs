using System.Collections.Concurrent;
using System.Numerics;

namespace Footfall.Signals;

/// <summary>Elliptic filters as in SciPy's <c>ellip</c>. The Jacobi functions come from Landen's transformation.</summary>
internal static class Elliptic
{
    /// <summary>Designs for an edge of 1, which are costly to work out and serve every rate.</summary>
    private static readonly ConcurrentDictionary<(int Order, double RippleDb, double StopDb), Biquad[]> Prototypes = new();

    public static IirDesign HighPass(int order, double rippleDb, double stopDb, double cutoffHz)
    {
        var prototype = Prototypes.GetOrAdd((order, rippleDb, stopDb), key => HighPassSections(key.Order, key.RippleDb, key.StopDb));
        return new(order, rateHz => Array.ConvertAll(prototype, section => section.Scaled(IirDesign.Prewarp(cutoffHz, rateHz))))
        {
            DoubleState = true,
        };
    }

    private static Biquad[] HighPassSections(int order, double rippleDb, double stopDb)
    {
        var ripple = Math.Sqrt(Math.Pow(10, rippleDb / 10) - 1);
        var discrimination = ripple / Math.Sqrt(Math.Pow(10, stopDb / 10) - 1);
        var selectivity = Selectivity(order, discrimination);
        var shift = Complex.ImaginaryOne * InverseSnOfImaginary(1 / ripple, discrimination) / order;

        var sections = new List<Biquad>();
        for (var pair = 0; pair < order / 2; pair++)
        {
            var position = 1 - (2.0 * pair + 1) / order;
            var zero = selectivity * Sn(position, selectivity).Real;
            var pole = 1 / (Complex.ImaginaryOne * Sn(position + shift, selectivity));

            // An even order starts at the bottom of the ripple.
            var gain = pair == 0 && order % 2 == 0 ? Math.Pow(10, -rippleDb / 20) : 1;
            sections.Add(Biquad.FromAnalogue(gain, 0, gain * zero * zero, -2 * pole.Real, pole.Magnitude * pole.Magnitude));
        }

        if (order % 2 == 1)
        {
            sections.Add(Biquad.FromAnalogue(1, 0, 1 / Sn(shift, selectivity).Imaginary));
        }

        return [.. sections];
    }

    /// <summary>Solves the degree equation through the nome, which keeps its precision for a deep stop band.</summary>
    private static double Selectivity(int order, double discrimination)
    {
        var nome = Math.Exp(-Math.PI * Agm(Math.Sqrt(1 - discrimination * discrimination)) / Agm(discrimination) / order);
        var ratio = Enumerable.Range(0, 12).Sum(m => Math.Pow(nome, m * (m + 1)))
            / (1 + 2 * Enumerable.Range(1, 12).Sum(m => Math.Pow(nome, m * m)));
        return 4 * Math.Sqrt(nome) * ratio * ratio;
    }

    /// <summary>The arithmetic-geometric mean of 1 and the value.</summary>
    private static double Agm(double value) =>
        Enumerable.Range(0, 16).Aggregate((A: 1.0, G: value), (mean, _) => ((mean.A + mean.G) / 2, Math.Sqrt(mean.A * mean.G))).A;

    /// <summary>Jacobi's sn, with the argument in quarter periods.</summary>
    private static Complex Sn(Complex quarters, double modulus) =>
        Landen(modulus).Reverse().Aggregate(Complex.Sin(quarters * Math.PI / 2), (sn, k) => (1 + k) * sn / (1 + k * sn * sn));

    /// <summary>The v, in quarter periods, for which sn(iv) is i times the value.</summary>
    private static double InverseSnOfImaginary(double value, double modulus)
    {
        foreach (var next in Landen(modulus))
        {
            value = 2 * value / ((1 + next) * (1 + Math.Sqrt(1 + value * value * modulus * modulus)));
            modulus = next;
        }

        return 2 / Math.PI * Math.Asinh(value);
    }

    private static IEnumerable<double> Landen(double modulus)
    {
        for (var step = 0; step < 8; step++)
        {
            modulus = Math.Pow(modulus / (1 + Math.Sqrt(1 - modulus * modulus)), 2);
            yield return modulus;
        }
    }
}
