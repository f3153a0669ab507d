using Footfall.Devices.Tables;

namespace Footfall.Devices.Exports;

/// <summary>The tables that laboratory systems and phone apps export. A new one needs only an entry here.</summary>
internal static class TableExports
{
    private static readonly TableExport XsensMt = new()
    {
        Format = "xsens-mt",
        Device = "Xsens",
        Signs = ["\n//", "PacketCounter"],
        AxisPattern = @"^(?:(?<acc>Acc)|(?<free>Free[_ ]?Acc)|(?<gyro>Gyro?))[_ ]?(?<axis>[XYZENU])\s*(?:[\[(](?<unit>.*)[\])])?$",
        RatePattern = @"\b(?:rate|frequency)\W*([\d.,]+)",
        FindRate = XsensClock.RateOf,
        FindTicks = XsensClock.Ticks,
        AccUnitG = Units.MetresPerS2,
        GyroUnitDps = Units.RadiansPerS,
        GravityRemedy = "In MT Manager, export it again with Acceleration ticked.",
    };

    private static readonly TableExport MovellaDot = XsensMt with
    {
        Format = "movella-dot",
        Device = "Movella DOT",
        Signs = ["DeviceTag", "SampleTimeFine"],
        RatePattern = @"Output ?Rate\W*([\d.]+)",
        StartPattern = @"Start ?Time:?(.*)",
        SitePattern = @"Device ?Tag:?(.*)",
        GyroUnitDps = 1,
        GravityRemedy = "Export or record it again in a mode that gives Acc_X, Acc_Y and Acc_Z, such as Rate quantities.",
    };

    private static readonly TableExport ApdmBlocks = new()
    {
        Format = "apdm-csv",
        Device = "APDM Opal",
        Signs = ["Format=", "Accelerometer"],
        SensorsAbove = SensorRows.OfApdm,
        AccUnitG = Units.MetresPerS2,
        GyroUnitDps = Units.RadiansPerS,
        IsUtc = true,
    };

    private static readonly TableExport Shimmer = new()
    {
        Format = "shimmer-csv",
        Device = "Shimmer",
        Signs = ["Timestamp", "Accel", "CAL"],
        AxisPattern = @"^(?<sensor>.*?)(?:(?<acc>Accel(?:[_ ]LN|[_ ]WR)?|(?:Low Noise |Wide Range )?Accelerometer)"
            + @"|(?<gyro>Gyro|Gyroscope))[_ ](?<axis>[XYZ])[_ ]\(?CAL\)?(?: \((?<unit>.*)\))?$",
        TimePattern = @"Timestamp.*[_ (]CAL",
        AccUnitG = Units.MetresPerS2,
        GyroUnitDps = 1,
        IsUtc = true,
        HasSpareAccelerometer = true,
    };

    private static readonly TableExport DelsysEmgWorks = new()
    {
        Format = "delsys",
        Device = "Delsys Trigno",
        Signs = ["X[s]", "Acc"],
        AxisPattern = @"^(?:(?<sensor>.*): *)?(?:(?<acc>Acc)|(?<gyro>Gyro))[ .]*\d*[ .]*(?<axis>[XYZ])\b(?! Time)[^\[]*?"
            + @"(?:\[(?<unit>.*)\]|\((?<unit>g|deg/s|°/s)\))?$",
        TimePattern = @"^X ?\[s\]|Time Series",
        AccUnitG = 1,
        GyroUnitDps = 1,
    };

    private static readonly TableExport PhysicsToolbox = new()
    {
        Format = "physics-toolbox",
        Device = "Phone (Physics Toolbox)",
        Signs = ["gFx", "gFy"],
        AxisPattern = @"^(?:(?<acc>g[_ ]?F)|(?<free>a)|(?<gyro>w))[_ ]?(?<axis>[xyz])\s*(?:\((?<unit>.*)\))?$",
        AccUnitG = 1,
        GyroUnitDps = Units.RadiansPerS,
        GravityRemedy = "In Physics Toolbox, record the g-Force Meter, not the Linear Accelerometer.",
    };

    public static TableExport Phyphox { get; } = new()
    {
        Format = "phyphox",
        Device = "Phone (phyphox)",
        Signs = ["Time (s)", "Acceleration x (m/s^2)"],
        GravityRemedy = "In phyphox, record \"Acceleration with g\".",
    };

    /// <summary>The most specific first. A file that has lost its header does not show which program wrote it, nor in what units.</summary>
    public static IReadOnlyList<TableExport> All { get; } =
    [
        MovellaDot,
        XsensMt,
        XsensMt with { Signs = ["\n// Sample rate", "Counter", "Gyr_X"] },
        MovellaDot with { Signs = ["PacketCounter SampleTimeFine Euler_X"], AxisPattern = null, GyroUnitDps = null },
        MovellaDot with { Signs = ["PacketCounter SampleTimeFine Quat_W"], AxisPattern = null, GyroUnitDps = null },
        XsensMt with { Signs = ["PacketCounter", "Acc_X"], AxisPattern = null, AccUnitG = null, GyroUnitDps = null },
        ApdmBlocks,
        ApdmBlocks with { Signs = ["/Acceleration/X", "/Angular Velocity/X"], SensorsAbove = null },
        Shimmer,
        DelsysEmgWorks,
        DelsysEmgWorks with { Signs = ["ACC X (G)"], SensorsAbove = SensorRows.OfTrignoDiscover, StartPattern = @"Date/Time:(.*)" },
        PhysicsToolbox,
        Phyphox,
    ];
}
