using Footfall.Devices.Matlab;
using Footfall.Devices.MobiliseD;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Devices.References;

/// <summary>The walking periods that the INDIP insoles, or optical motion capture, found in a Mobilise-D trial.</summary>
internal sealed class MobiliseDStandards : IReferenceFormat
{
    private const string Periods = "ContinuousWalkingPeriod";

    /// <summary>Contacts further apart than this, or closer, show that the system missed or doubled one.</summary>
    private const double MaxStepS = 1.5;
    private const double MinStepS = 0.05;

    private static readonly (string Outcome, string Field)[] Measures =
    [
        ("speed_mps", "WalkingSpeed"),
        ("cadence_spm", "Cadence"),
        ("stride_time_s", "Stride_Duration"),
        ("step_time_s", "Step_Duration"),
        ("stance_time_s", "Stance_Duration"),
        ("swing_time_s", "Swing_Duration"),
        ("stride_length_m", "Stride_Length"),
    ];

    public string Holds => "a Mobilise-D participant's description";

    public string Advice => "Give the data.mat beside it. The heights are then taken from this file.";

    public bool Recognises(FileProbe file) => MobiliseDFile.IsMat(file);

    public Reference Read(FileProbe file, ReferenceOptions options)
    {
        var mat = MobiliseDFile.Read(file);
        var reference = new Reference { Name = file.Name, Format = MobiliseDFile.Format, Origin = TimeOrigin.Recording, Rows = null };
        if (MobiliseDFile.DescribesParticipant(file))
        {
            return reference with { HeightM = mat.Heights().HeightM, SensorHeightM = mat.Heights().SensorHeightM };
        }

        var needed = options.System is null ? "a reference system" : $"the reference system {options.System}";
        var trial = mat.Choose(options.Trial, options.TakesFirst, trial => SystemsOf(trial, options.System).Count > 0, needed);
        var systems = SystemsOf(trial, options.System);
        var (name, system) = systems[0];
        var rateHz = Limits.CheckRate(file.Name, system["Fs"].Number ?? 100);
        var periods = system[Periods].AsList.Where(period => period["Start"].Number < period["End"].Number).ToList();
        var walks = periods.Select((period, i) => Walk($"{i + 1}", period, rateHz)).ToList();
        var events = periods.SelectMany(period => EventsOf(period, rateHz)).Distinct().OrderBy(e => e.StartS).ToList();
        reference = reference with
        {
            Rows = periods.Count,
            Start = trial.Start(null)?.LocalDateTime,
            Zone = trial.Zone,
            Events = events,
            Walks = walks,
            ContactsScored = CompleteSteps(events).Widened(ReferenceWalk.ScoredMarginS),
            Trials = mat.Trials.Select(other => other.Name).Leading(trial.Name),
            Warnings =
            [
                .. mat.Warnings,
                .. systems.Skip(1).Select(other => $"{name} was used. The file also has ReferenceOptions.System {other.Name}."),
            ],
        };
        Limits.CheckDuration(file.Name, reference.DurationS);
        return reference;
    }

    private static List<(string Name, MatValue Value)> SystemsOf(MobiliseDTrial trial, string? wanted) =>
    [
        .. trial.Value["Standards"].Fields
            .Where(system => system.Value.Fields.Any(field => field.Name == Periods))
            .Where(system => wanted is null || Spelling.Bare(wanted) == Spelling.Bare(system.Name))
            .OrderBy(system => system.Name != "INDIP"),
    ];

    /// <summary>These times count the first sample as number 1.</summary>
    private static double TimeS(double statedS, double rateHz) => (Math.Round(statedS * rateHz) - 1) / rateHz;

    private static Interval SpanOf(MatValue period, double rateHz) =>
        new(TimeS(period["Start"].Number!.Value, rateHz), TimeS(period["End"].Number!.Value, rateHz));

    private static double? At(MatValue values, int index) => index < values.Numbers.Count && double.IsFinite(values.Numbers[index])
        ? values.Numbers[index]
        : null;

    private static ReferenceWalk Walk(string name, MatValue period, double rateHz)
    {
        var means = Measures.Select(m =>
            (m.Outcome, Mean: period[m.Field].Numbers.Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average()));
        return new(name, means.Where(m => double.IsFinite(m.Mean)).ToDictionary()) { Span = SpanOf(period, rateHz) };
    }

    private static IEnumerable<MobilityEvent> EventsOf(MatValue period, double rateHz)
    {
        List<MobilityEvent> Contacts(EventKind kind, string field) =>
        [
            .. period[$"{field}_Event"].Numbers
                .Select((statedS, i) => new MobilityEvent(
                    kind,
                    TimeS(statedS, rateHz),
                    Side: SiteNames.TryParseSide(period[$"{field}_LeftRight"].AsList.ElementAtOrDefault(i)?.Text)))
                .Where(contact => double.IsFinite(contact.StartS)),
        ];

        var (span, landings) = (SpanOf(period, rateHz), Contacts(EventKind.InitialContact, "InitialContact"));
        List<MobilityEvent> events =
            [new(EventKind.Walking, span.StartS, span.EndS), .. landings, .. Contacts(EventKind.FinalContact, "FinalContact")];
        if (period["WalkingSpeed"].Number is { } speedMps)
        {
            events.Add(new(EventKind.Speed, span.StartS, span.EndS, Value: speedMps));
        }

        var (strides, sides) = (period["Stride_InitialContacts"], landings.ToLookup(contact => contact.StartS, contact => contact.Side));

        // INDIP gives the ends of strides as sample numbers, and motion capture as seconds.
        var perSecond = strides.Numbers.Any(end => end > span.EndS + MaxStepS) ? rateHz : 1;
        for (int i = 0, count = strides.Numbers.Count / 2; i < count; i++)
        {
            if ((At(strides, i), At(strides, count + i)) is ({ } first, { } last) && last > first)
            {
                var (startS, endS) = (TimeS(first / perSecond, rateHz), TimeS(last / perSecond, rateHz));
                events.Add(new(EventKind.Stride, startS, endS, sides[startS].FirstOrDefault(), At(period["Stride_Length"], i)));
            }
        }

        for (var i = 0; i < period["Turn_Start"].Numbers.Count; i++)
        {
            if ((At(period["Turn_Start"], i), At(period["Turn_End"], i)) is ({ } startS, { } endS) && endS > startS)
            {
                events.Add(new(EventKind.Turning, TimeS(startS, rateHz), TimeS(endS, rateHz), Value: At(period["Turn_Angle"], i)));
            }
        }

        return events;
    }

    /// <summary>The steps from one foot to the other, between which no contact can be missing.</summary>
    private static Intervals CompleteSteps(List<MobilityEvent> events)
    {
        var landings = events.FindAll(e => e.Kind == EventKind.InitialContact);
        return landings.Zip(landings.Skip(1))
            .Where(step => step.Second.StartS - step.First.StartS is > MinStepS and <= MaxStepS
                && (step.First.Side is null || step.First.Side != step.Second.Side))
            .Select(step => new Interval(step.First.StartS, step.Second.StartS))
            .ToIntervals();
    }
}
