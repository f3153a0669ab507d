using Footfall.Devices.Exports;
using Footfall.Devices.MobiliseD;
using Footfall.Devices.PlainMat;
using Footfall.Recordings;

namespace Footfall.Devices;

/// <summary>A MAT-file is read once, and only then shows whether it has the Mobilise-D layout or one of its own.</summary>
internal sealed class MatFormats : IDeviceFormat
{
    public bool Recognises(FileProbe file) => MobiliseDFile.IsMat(file) && !MobiliseDFile.DescribesParticipant(file);

    public IEnumerable<string> Companions(FileProbe file) => MobiliseDFile.PathBeside(file) is { } path ? [path] : [];

    public ISampleSource Open(FileProbe file, ReadOptions options)
    {
        var mat = MobiliseDFile.Read(file);
        if (mat.Trials.Count > 0 || mat.Warnings.Contains(Damage.CutOff))
        {
            return MobiliseDSignals.Open(file, mat, options);
        }

        var source = PlainMatFile.Open(file.Name, mat.Variables, TableExports.All, options);
        return source with { Warnings = [.. mat.Warnings, .. source.Warnings] };
    }
}
