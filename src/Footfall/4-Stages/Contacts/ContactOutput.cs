namespace Footfall.Contacts;

/// <summary>The outputs of the contact networks.</summary>
internal enum ContactOutput
{
    Initial,
    Final,

    /// <summary>On the trunk: that the foot which lands is the left.</summary>
    Left,
}
