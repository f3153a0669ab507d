namespace Footfall.Reports.Charts;

/// <summary>A colour of charts.css. The hues are Okabe and Ito's, which colour-blind readers can tell apart.</summary>
internal sealed record Ink(string CssClass)
{
    public const int MaxMarks = 12;

    public static Ink Blue { get; } = new("blue");

    public static Ink Orange { get; } = new("orange");

    public static Ink Green { get; } = new("green");

    public static Ink Purple { get; } = new("purple");

    public static Ink Sky { get; } = new("sky");

    public static Ink Red { get; } = new("red");

    public static Ink Grey { get; } = new("grey");

    public static Ink Faint { get; } = new("faint");

    public static Ink Text { get; } = new("text");

    private static readonly Ink[] Hues = [Blue, Orange, Green, Purple, Sky, Red];

    /// <summary>The colour of the n-th group, from 0.</summary>
    public static Ink Series(int index) => Hues[index % Hues.Length];

    /// <summary>The dots of the n-th of up to <see cref="MaxMarks"/> groups: the hues, and then the hues again as rings.</summary>
    public static Ink Mark(int index) => index % MaxMarks < Hues.Length ? Series(index) : Series(index).Hollow;

    /// <summary>For fills that lie behind other marks.</summary>
    public Ink Pale => new(CssClass + " pale");

    /// <summary>For wide fills that should not draw the eye.</summary>
    public Ink Muted => new(CssClass + " muted");

    public Ink Dashed => new(CssClass + " dashed");

    public Ink Thin => new(CssClass + " thin");

    public Ink Thick => new(CssClass + " thick");

    /// <summary>Dots as rings.</summary>
    public Ink Hollow => new(CssClass + " hollow");
}
