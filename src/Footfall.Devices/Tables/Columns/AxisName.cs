namespace Footfall.Devices.Tables;

internal enum Quantity
{
    Acceleration,

    /// <summary>Named as if gravity were removed, which some programs say of acceleration that has it.</summary>
    LinearAcceleration,
    Gravity,
    Rotation,
}

/// <summary>What a column name such as "acc_x", "Gyroscope Z (rad/s)" or "thigh_y" means.</summary>
/// <param name="Quantity">What is measured.</param>
/// <param name="Axis">From 0 to 2.</param>
/// <param name="Sensor">The words that are left, which tell one sensor's columns from another's.</param>
/// <param name="Unit">What 1 is worth in g or deg/s, if the name says.</param>
internal sealed record AxisName(Quantity Quantity, int Axis, string Sensor, double? Unit)
{
    private static readonly string[] Fillers =
        ["axis", "raw", "total", "data", "value", "values", "in", "cal", "calibrated", "motion", "force"];
    private static readonly string[] LinearWords = ["user", "linear", "lin", "free", "body", "dynamic"];
    private static readonly string[] ResultWords =
        ["rms", "mean", "sd", "std", "max", "min", "range", "peak", "counts", "regularity", "ratio"];
    private static readonly string[] RotationFillers = ["rate", "velocity", "vel", "speed"];

    public static AxisName? Parse(string name)
    {
        var words = Spelling.WordsOfName(name);
        words.RemoveAll(Fillers.Contains);
        TakeGravityPhrase(words);
        SplitOffAxis(words);
        var place = words.FindIndex(word => word is "x" or "y" or "z");
        var keyword = words.FindIndex(word => word.Length > 1 && QuantityOf(word) is not null);
        place = place < 0 && keyword >= 0 ? words.FindIndex(keyword, word => AxisOf(word) is not null) : place;

        // The 2 of m/s^2 is no axis.
        if (place < 0 || (words[place] == "2" && words[place - 1] is "s" or "sec"))
        {
            return null;
        }

        // A single letter names the quantity only straight before the axis: elsewhere "g" is a unit.
        keyword = keyword < 0 && place > 0 && QuantityOf(words[place - 1]) is not null ? place - 1 : keyword;
        var quantity = keyword < 0 ? Quantity.Acceleration : QuantityOf(words[keyword])!.Value;
        var axis = AxisOf(words[place])!.Value;
        var others = words.Where((word, i) => i != place && i != keyword && (word.Length == 1 || QuantityOf(word) != quantity)).ToList();
        others.RemoveAll(word => quantity == Quantity.Rotation && RotationFillers.Contains(word));
        var unit = TakeUnit(others, quantity);
        if (others.RemoveAll(LinearWords.Contains) > 0 && quantity == Quantity.Acceleration)
        {
            quantity = Quantity.LinearAcceleration;
        }

        var sensor = string.Join('_', others);
        var isResult = others.Exists(ResultWords.Contains);
        return isResult ? null : keyword >= 0 || sensor.Length == 0 || IsBodyPart(sensor) ? new(quantity, axis, sensor, unit) : null;
    }

    /// <summary>"Including gravity" and "without g" speak of acceleration, and name no other quantity.</summary>
    private static void TakeGravityPhrase(List<string> words)
    {
        var at = words.FindIndex(word => word is "with" or "including" or "incl" or "without" or "excluding" or "no");
        if (at >= 0 && words.ElementAtOrDefault(at + 1) is "g" or "gravity")
        {
            var isFree = words[at] is "without" or "excluding" or "no";
            words.RemoveRange(at, 2);
            words.InsertRange(0, isFree ? ["free"] : []);
        }
    }

    private static bool IsBodyPart(string sensor) => SensorPlace.Of(sensor) is not null || sensor is "hip" or "waist";

    /// <summary>Parts "accx" and "xacc", but not "lux".</summary>
    private static void SplitOffAxis(List<string> words)
    {
        for (var i = 0; i < words.Count; i++)
        {
            var word = words[i];
            if (word.Length > 1 && word[^1] is >= 'x' and <= 'z' or >= '1' and <= '3' && word != "gravity"
                && QuantityOf(word[..^1]) is not null)
            {
                words[i] = word[..^1];
                words.Insert(i + 1, word[^1..]);
            }
            else if (word.Length > 3 && word[0] is >= 'x' and <= 'z' && QuantityOf(word[1..]) is not null)
            {
                words[i] = word[1..];
                words.Insert(i, word[..1]);
            }
        }
    }

    private static Quantity? QuantityOf(string word) => word switch
    {
        "a" or "acc" or "accel" or "accl" or "acce" or "acceleration" or "accelerometer" or "accelerometeracceleration" or "gf" =>
            Quantity.Acceleration,
        "useracceleration" or "linearacceleration" or "linacc" or "freeacc" => Quantity.LinearAcceleration,
        "grav" or "gravity" => Quantity.Gravity,
        "g" or "w" or "gyr" or "gyro" or "gyros" or "gyroscope" or "rotation" or "rotationrate" or "angular" or "angvel" or "omega" =>
            Quantity.Rotation,
        _ => null,
    };

    /// <summary>Anatomical names follow Mobilise-D: x is vertical, y sideways and z forward.</summary>
    private static int? AxisOf(string word) => word switch
    {
        "x" or "1" or "v" or "is" or "vt" or "vertical" => 0,
        "y" or "2" or "ml" => 1,
        "z" or "3" or "ap" or "pa" => 2,
        _ => null,
    };

    private static double? TakeUnit(List<string> words, Quantity quantity)
    {
        for (var first = 0; first < words.Count; first++)
        {
            var bare = string.Concat(words.Skip(first).SelectMany(word => word.Where(char.IsAscii)));
            if ((quantity == Quantity.Rotation ? Units.OfRotation(bare) : Units.OfAcceleration(bare)) is { } unit)
            {
                words.RemoveRange(first, words.Count - first);
                return unit;
            }
        }

        return null;
    }
}
