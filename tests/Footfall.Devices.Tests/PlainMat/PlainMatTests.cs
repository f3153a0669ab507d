using System.Numerics;
using Footfall.Devices.Tests.Binary;

namespace Footfall.Devices.Tests.PlainMat;

/// <summary>Files that SciPy wrote.</summary>
public class PlainMatTests
{
    [Theory]
    [InlineData("own-loose.mat")]
    [InlineData("own-rows.mat")]
    [InlineData("own-vectors.mat")]
    [InlineData("own-unnamed.mat")]
    [InlineData("own-two.mat")]
    public void Arrays_are_found_by_their_names_however_they_are_laid_out(string file)
    {
        var found = Decoded.Of(PythonFiles.Path(file), new() { Site = Site.LowerBack });

        found.AssertHolds(1000, i => new(1 + (0.3f * MathF.Sin(i / 9f)), 0, 0.2f * i / 999), 1e-5);
        found.AssertTimes(i => i / 50.0);
        Assert.InRange((found.GyroDps[0] - new Vector3(-4, 0, 0)).Length(), 0, 1e-4);
        Assert.Equal("plain-mat", found.Info.Format);
    }

    [Fact]
    public void Each_sensor_has_its_own_rate() =>
        Assert.Equal(20, Decoded.Of(PythonFiles.Path("own-two.mat"), new() { Site = Site.Shank }).Info.RateHz);

    [Fact]
    public void A_gyroscope_of_another_length_is_mentioned() =>
        Assert.Contains("gyroscope was left out", Decoded.Of(PythonFiles.Path("own-short-gyro.mat")).Warnings);
}
