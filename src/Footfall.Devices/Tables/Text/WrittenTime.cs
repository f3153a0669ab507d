using System.Text;
using NodaTime;

namespace Footfall.Devices.Tables;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>A date, a time of day or both, as written. Day and month may still be either way round.</summary>
internal readonly record struct WrittenTime(int Year, int First, int Second, DateOrder? Order, long? NanosecondOfDay, int? OffsetS)
{
    private const long Billion = 1_000_000_000;

    private static readonly string[] Weekdays = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

    /// <summary>A zone named after the time, such as "Europe/London".</summary>
    public string? ZoneName { get; init; }

    public bool HasDate => First > 0;

    /// <summary>The order that this date proves, as 25/03/2024 does.</summary>
    public DateOrder? ProvenOrder => Order is not null ? null : First > 12 ? DateOrder.DayFirst : Second > 12 ? DateOrder.MonthFirst : null;

    public bool IsAmbiguous => Order is null && ProvenOrder is null && First != Second;

    public static DateOrder? ParseOrder(string? option) => Spelling.Bare(option ?? "") switch
    {
        "" => null,
        "dmy" or "dayfirst" or "ddmmyyyy" => DateOrder.DayFirst,
        "mdy" or "monthfirst" or "mmddyyyy" => DateOrder.MonthFirst,
        _ => throw new BadInputException($"\"{option}\" is not a date order. Write dmy (day first) or mdy (month first)."),
    };

    public static WrittenTime? Parse(string text) => Parse(Encoding.UTF8.GetBytes(text));

    public static WrittenTime? Parse(ReadOnlySpan<byte> text)
    {
        var colon = text.IndexOf((byte)':');
        var timeStart = colon < 0 ? text.Length : text[..colon].LastIndexOfAnyExceptInRange((byte)'0', (byte)'9') + 1;
        var date = timeStart == 0 ? default(WrittenTime) : ParseDate(text[..timeStart]);
        return colon < 0 || date is null ? (date is { HasDate: true } ? date : null) : date.Value.WithTime(text[timeStart..]);
    }

    /// <summary>Null when there is no such day. A date that fits only the other order is no date.</summary>
    public LocalDate? Date(DateOrder? order)
    {
        var (day, month) = (Order ?? order ?? ProvenOrder) == DateOrder.DayFirst ? (First, Second) : (Second, First);
        return Year is >= 1 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(Year, month)
            ? new LocalDate(Year, month, day)
            : null;
    }

    public LocalDateTime? Local(DateOrder? order) => Date(order)?.AtMidnight().PlusNanoseconds(NanosecondOfDay ?? 0);

    private static WrittenTime? ParseDate(ReadOnlySpan<byte> text)
    {
        Span<int> numbers = stackalloc int[3];
        var (count, month, firstDigits, isDotted) = (0, 0, 0, false);
        for (var at = 0; at < text.Length;)
        {
            if (char.IsAsciiDigit((char)text[at]))
            {
                var start = at;
                var number = Digits(text, ref at, 8);
                if (count == 3)
                {
                    return null;
                }

                firstDigits = count == 0 ? at - start : firstDigits;
                numbers[count++] = number;
            }
            else if (char.IsAsciiLetter((char)text[at]))
            {
                var word = Letters(text, ref at);
                var named = MonthNames.NumberOf(word);
                month = named > 0 ? named : month;
                if (named == 0 && IndexOfName(Weekdays, word) < 0 && !IsAny(word, "t", "st", "nd", "rd", "th", "at", "of", "de"))
                {
                    return null;
                }
            }
            else
            {
                isDotted |= count == 1 && text[at] == '.';
                if (text[at++] is <= 127 and var mark && !" -/.,_';|\t\""u8.Contains(mark))
                {
                    return null;
                }
            }
        }

        return (count, month, firstDigits) switch
        {
            (1, 0, 8) => new(numbers[0] / 10000, numbers[0] / 100 % 100, numbers[0] % 100, DateOrder.MonthFirst, null, null),
            (2, > 0, 4) => new(numbers[0], month, numbers[1], DateOrder.MonthFirst, null, null),
            (2, > 0, _) => new(FullYear(numbers[1]), month, numbers[0], DateOrder.MonthFirst, null, null),
            (3, 0, 4) => new(numbers[0], numbers[1], numbers[2], DateOrder.MonthFirst, null, null),

            // No country writes the month first with dots.
            (3, 0, <= 2) =>
                new(FullYear(numbers[2]), numbers[0], numbers[1], isDotted && numbers[1] <= 12 ? DateOrder.DayFirst : null, null, null),
            _ => null,
        };
    }

    private static int FullYear(int year) => year >= 100 ? year : year + (year < 69 ? 2000 : 1900);

    private WrittenTime? WithTime(ReadOnlySpan<byte> text)
    {
        var at = 0;
        var hour = Digits(text, ref at, 2);
        var minute = Skip(text, ref at, ":"u8) ? Digits(text, ref at, 2) : -1;
        var hasSeconds = Skip(text, ref at, ":"u8);
        var second = hasSeconds ? Digits(text, ref at, 2) : 0;
        var nanoseconds = 0L;
        if (hasSeconds && Skip(text, ref at, ".,:_"u8))
        {
            for (var worth = Billion / 10; at < text.Length && char.IsAsciiDigit((char)text[at]); worth /= 10)
            {
                nanoseconds += (text[at++] - '0') * worth;
            }
        }

        var zoneAt = ZoneStart(text, at);
        var zoneName = zoneAt < text.Length ? Encoding.UTF8.GetString(text[zoneAt..].Trim("[]() "u8)) : null;
        text = text[..zoneAt];

        int? offsetS = null;
        while (at < text.Length)
        {
            if (char.IsAsciiLetter((char)text[at]))
            {
                var word = Letters(text, ref at);
                if (IsAny(word, "am", "pm", "a", "p") && hour is >= 0 and <= 12)
                {
                    hour = (hour % 12) + ((word[0] | 0x20) == 'p' ? 12 : 0);
                }
                else if (IsAny(word, "z", "utc", "gmt"))
                {
                    offsetS ??= 0;
                }
                else if (!IsAny(word, "m") && !IsZoneAbbreviation(word))
                {
                    return null;
                }
            }
            else if (text[at] is (byte)'+' or (byte)'-')
            {
                var sign = text[at++] == '-' ? -1 : 1;
                var hours = Digits(text, ref at, 2);
                Skip(text, ref at, ":"u8);
                var minutes = Math.Max(0, Digits(text, ref at, 2));
                if (hours is < 0 or > 14 || minutes > 59)
                {
                    return null;
                }

                offsetS = sign * ((hours * 3600) + (minutes * 60));
            }
            else if (text[at++] is not ((byte)' ' or (byte)'.' or > 127))
            {
                return null;
            }
        }

        var seconds = (hour * 3600) + (minute * 60) + second;
        return hour >= 0 && minute is >= 0 and < 60 && second is >= 0 and <= 60 && seconds <= 86_400
            ? this with { NanosecondOfDay = (seconds * Billion) + nanoseconds, OffsetS = offsetS, ZoneName = zoneName }
            : null;
    }

    /// <summary>Where "[Europe/London]", "(CET)" or a bare "Europe/London" begins, or else the end.</summary>
    private static int ZoneStart(ReadOnlySpan<byte> text, int at)
    {
        var rest = text[at..];
        var (bracket, slash) = (rest.IndexOfAny("[("u8), rest.IndexOf((byte)'/'));
        var space = slash < 0 ? -1 : rest[..slash].LastIndexOf((byte)' ');
        return bracket >= 0 ? at + bracket : space >= 0 && char.IsAsciiLetter((char)rest[space + 1]) ? at + space : text.Length;
    }

    /// <summary>Such as CEST. Several zones share some of these, so the time counts as local, with no offset.</summary>
    private static bool IsZoneAbbreviation(ReadOnlySpan<byte> word) =>
        word is [_, _, .., (byte)'T'] && word.Length <= 4 && !word.ContainsAnyExceptInRange((byte)'A', (byte)'Z');

    /// <summary>-1 when there is no digit.</summary>
    private static int Digits(ReadOnlySpan<byte> text, ref int at, int most)
    {
        var (start, value) = (at, 0);
        while (at < text.Length && at - start < most && char.IsAsciiDigit((char)text[at]))
        {
            value = (value * 10) + (text[at++] - '0');
        }

        return at > start ? value : -1;
    }

    private static ReadOnlySpan<byte> Letters(ReadOnlySpan<byte> text, scoped ref int at)
    {
        var start = at;
        while (at < text.Length && (char.IsAsciiLetter((char)text[at]) || IsAccented(text[at..])))
        {
            at += text[at] == 0xC3 ? 2 : 1;
        }

        return text[start..at];
    }

    /// <summary>A letter within a word: in UTF-8, in a Windows code page, or narrowed from UTF-16.</summary>
    private static bool IsAccented(ReadOnlySpan<byte> text) =>
        text is [0xC3, > 127, ..] || (text is [>= 0xE0 or (byte)'?', var next, ..] && char.IsAsciiLetter((char)next));

    private static bool Skip(ReadOnlySpan<byte> text, ref int at, ReadOnlySpan<byte> anyOf)
    {
        var found = at < text.Length && anyOf.Contains(text[at]);
        at += found ? 1 : 0;
        return found;
    }

    private static bool IsAny(ReadOnlySpan<byte> word, params ReadOnlySpan<string> choices)
    {
        foreach (var choice in choices)
        {
            if (Ascii.EqualsIgnoreCase(word, choice))
            {
                return true;
            }
        }

        return false;
    }

    private static int IndexOfName(string[] names, ReadOnlySpan<byte> word)
    {
        for (var i = 0; word.Length >= 3 && i < names.Length; i++)
        {
            if (word.Length <= names[i].Length && Ascii.EqualsIgnoreCase(word, names[i].AsSpan(0, word.Length)))
            {
                return i;
            }
        }

        return -1;
    }
}
