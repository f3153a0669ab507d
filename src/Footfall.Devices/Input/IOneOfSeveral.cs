namespace Footfall.Devices;

/// <summary>A source that may be one of several in its file.</summary>
internal interface IOneOfSeveral
{
    /// <summary>The file's sensors as ReadOptions.Sensor takes them, this one first.</summary>
    IReadOnlyList<string> Sensors { get; }

    /// <summary>The file's trials that hold a signal, as ReadOptions.Trial takes them, this one first.</summary>
    IReadOnlyList<string> Trials { get; }
}
