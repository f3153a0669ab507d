namespace Footfall.Recordings;

/// <summary>The parts of the body that move alike. Stages choose their rules and networks by this, and not by the site.</summary>
internal enum BodyPart
{
    Thigh,
    LowerLeg,
    Trunk,
    Arm,
}

/// <summary>All that the analysis needs to know of a site.</summary>
/// <param name="Part">Which rules and networks apply.</param>
/// <param name="Paper">The method that "published" means there.</param>
/// <param name="ShareOfHeight">The sensor's usual height above the floor, over body height (after Drillis and Contini).</param>
/// <param name="Synonyms">What people and devices call it, in lower case and without spaces.</param>
internal sealed record SiteDescription(BodyPart Part, string Paper, double ShareOfHeight, string[] Synonyms)
{
    private static readonly SiteDescription[] BySite = Array.ConvertAll(Enum.GetValues<Site>(), Describe);

    public static SiteDescription Of(Site site) => BySite[(int)site];

    private static SiteDescription Describe(Site site) => site switch
    {
        Site.Thigh => new(BodyPart.Thigh, "lozano2024", 0.4, ["thigh", "upperleg", "femur", "quadriceps", "quad"]),
        Site.Shank => new(BodyPart.LowerLeg, "lozano2024", 0.16, ["shank", "shin", "lowerleg", "calf", "tibia"]),
        Site.Ankle => new(BodyPart.LowerLeg, "goubault2024", 0.07, ["ankle", "malleolus"]),
        Site.LowerBack => new(BodyPart.Trunk, "vangelder2023", 0.6,
        [
            "lowerback", "lowback", "back", "lumbar", "lumbarspine", "lowertrunk", "l3", "l4", "l5", "l3l4", "l4l5", "l5s1",
            "lumbarl5", "lowerbackl5", "sacrum", "sacral", "pelvis", "lb",
        ]),
        Site.Sternum => new(BodyPart.Trunk, "dalton2013", 0.75, ["sternum", "sternal", "chest", "breastbone", "thorax", "upperchest"]),
        Site.Wrist => new(BodyPart.Arm, "keren2021", 0.49, ["wrist", "forearm", "lowerarm", "watch"]),
    };
}
