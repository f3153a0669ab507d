using Footfall.Events;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Strides;

/// <summary>Turns a bout's contacts into strides, and marks those that count.</summary>
internal static class StrideBuilder
{
    /// <param name="bout">Its contacts.</param>
    /// <param name="number">The bout's number.</param>
    /// <param name="placement">Tells one leg's contacts from both legs'.</param>
    /// <param name="selection">The method's rule.</param>
    /// <param name="unsteady">Turns and freezes.</param>
    public static Stride[] Build(Bout bout, int number, Placement placement, StrideSelection selection, Intervals unsteady)
    {
        var found = placement.Site.Part() switch
        {
            BodyPart.Thigh or BodyPart.LowerLeg => OfOneLeg(bout.Contacts, placement.Side, selection),
            BodyPart.Trunk => OfBothLegs(bout.Contacts, ContactKind.Initial, selection),
            BodyPart.Arm => OfBothLegs(bout.Contacts, ContactKind.Step, selection),
        };
        Stride[] strides = [.. found.Select(stride => stride with { Bout = number })];
        if (bout.Kind != EventKind.Walking)
        {
            return strides;
        }

        var edge = selection.EdgeStrides * 2 / placement.Site.StepsPerLanding();
        var medianS = strides.Select(stride => stride.Span.DurationS).Median();
        for (var i = edge; i < strides.Length - edge; i++)
        {
            var isStraight = !selection.StraightOnly || unsteady.OverlapS(strides[i].Span) == 0;
            strides[i] = strides[i] with { IsSelected = isStraight && selection.IsNear(strides[i].Span.DurationS, medianS) };
        }

        if (selection.MinPaceChangeShare > 0)
        {
            foreach (var run in Runs(strides, unsteady))
            {
                foreach (var i in ChangingPace(strides, run, selection.MinPaceChangeShare))
                {
                    strides[i] = strides[i] with { IsSelected = false };
                }
            }
        }

        return strides;
    }

    /// <summary>The places of the selected strides, in runs that a turn or a freeze ends.</summary>
    private static IEnumerable<List<int>> Runs(Stride[] strides, Intervals unsteady)
    {
        var run = new List<int>();
        foreach (var i in Enumerable.Range(0, strides.Length).Where(i => strides[i].IsSelected))
        {
            if (run is [.., var last] && unsteady.OverlapS(strides[last].Span with { EndS = strides[i].Span.EndS }) > 0)
            {
                yield return run;
                run = [];
            }

            run.Add(i);
        }

        yield return run;
    }

    /// <summary>Those whose time is drifting, and also those whose length is, as long as most of the run is left.</summary>
    private static List<int> ChangingPace(Stride[] strides, List<int> run, double minChangeShare)
    {
        List<int> Drifting(List<int> places, Func<Stride, double> measure)
        {
            var steady = SteadyPace.Of([.. places.Select(i => measure(strides[i]))], minChangeShare);
            return [.. places[..steady.Start], .. places[steady.End..]];
        }

        var byTime = Drifting(run, stride => stride.Span.DurationS);
        var byLength = Drifting(run.FindAll(i => strides[i].LengthM is not null), stride => stride.LengthM!.Value);
        var byEither = byTime.Union(byLength).ToList();
        return byEither.Count <= run.Count / 3 ? byEither : byTime;
    }

    /// <summary>Two steps in a row. Where sides are known they must alternate, so that a missed step makes no long stride.</summary>
    private static IEnumerable<Stride> OfBothLegs(IReadOnlyList<Contact> contacts, ContactKind kind, StrideSelection selection)
    {
        Contact own, other = default, next = default;
        for (int i = 0, steps = 0; i < contacts.Count; i++)
        {
            var contact = contacts[i];
            if (contact.Kind != kind)
            {
                continue;
            }

            (own, other, next) = (other, next, contact);
            var alternates = own.Side is null || (own.Side != other.Side && own.Side == next.Side);
            if (++steps >= 3 && (alternates || !selection.AlternatingOnly) && selection.IsStride(next.TimeS - own.TimeS))
            {
                yield return new(new(own.TimeS, next.TimeS), own.Side)
                {
                    StepS = (float)(other.TimeS - own.TimeS),
                    StepLengthM = own.StepLengthM,
                    LengthM = own.StrideLengthM ?? own.StepLengthM + other.StepLengthM,
                };
            }
        }
    }

    private static IEnumerable<Stride> OfOneLeg(IReadOnlyList<Contact> contacts, Side? side, StrideSelection selection)
    {
        Contact? landing = null;
        var (lifts, liftS) = (0, 0.0);
        foreach (var contact in contacts)
        {
            if (contact.Kind == ContactKind.Final)
            {
                (lifts, liftS) = (lifts + 1, contact.TimeS);
                continue;
            }

            if (landing is { } start && selection.IsStride(contact.TimeS - start.TimeS))
            {
                yield return new(new(start.TimeS, contact.TimeS), side)
                {
                    StanceS = lifts == 1 ? (float)(liftS - start.TimeS) : null,
                    LengthM = start.StrideLengthM,
                };
            }

            (landing, lifts) = (contact, 0);
        }
    }
}
