using Footfall.Devices.Binary;
using PureHDF;
using PureHDF.VOL.Native;

namespace Footfall.Devices.Matlab;

/// <summary>Reads a MAT-file of version 7.3, which is HDF5: a structure is a group, and a list is a dataset of references.</summary>
internal sealed class MatVersion73(FileProbe file, Hdf5File hdf)
{
    private const int MaxValues = 1 << 20;

    private int values;

    /// <summary>The variables, as the fields of a structure.</summary>
    public static MatValue Read(FileProbe file)
    {
        using var hdf = new Hdf5File(file);
        return hdf.Guarded(() => new MatVersion73(file, hdf).Value(hdf.Root, "", depth: 0));
    }

    /// <summary>The path is null for a value that was reached by a reference. Signals never are.</summary>
    private MatValue Value(IH5Object stored, string? path, int depth)
    {
        if (depth > Limits.MaxNesting || ++values > MaxValues)
        {
            throw Damage.Of(file.Name, "its structures never end");
        }

        return stored switch
        {
            IH5Group group => Structures(group, path, depth),
            NativeDataset dataset when !dataset.AttributeExists("MATLAB_empty") => Array(dataset, path, depth),
            _ => MatValue.Empty,
        };
    }

    private MatValue Structures(IH5Group group, string? path, int depth)
    {
        var children = group.Children().Where(child => !child.Name.StartsWith('#')).ToList();
        var fields = children.ConvertAll(child =>
            (child.Name, Value: Value(child, path is null ? null : $"{path}/{child.Name}", depth + 1)));

        // In an array of structures, each field is a list without a class.
        return children is [NativeDataset { Type.Class: H5DataTypeClass.Reference } first, ..] && !first.AttributeExists("MATLAB_class")
            ? MatValue.OfStructures([.. fields[0].Value.Items.Select((_, i) => new MatValue
            {
                Fields = fields.ConvertAll(field => (field.Name, field.Value.Items.ElementAtOrDefault(i) ?? MatValue.Empty)),
            })])
            : new() { Fields = fields };
    }

    private MatValue Array(NativeDataset dataset, string? path, int depth) => dataset.Type.Class switch
    {
        H5DataTypeClass.Reference when Hdf5File.Count(dataset.Space) <= Matrix.SlabRows => new()
        {
            Items = [.. dataset.Read<NativeObjectReference1[]>().Select(item => Value(hdf.Root.Get(item), null, depth + 1))],
        },
        H5DataTypeClass.FixedPoint when hdf.Attribute(dataset, "MATLAB_class") is ["char"] => new()
        {
            Text = string.Concat(hdf.Values(dataset).Select(code => (char)code)).Trim(),
        },
        H5DataTypeClass.FixedPoint or H5DataTypeClass.FloatingPoint => new()
        {
            Numbers = hdf.Values(dataset),
            Matrix = path is null ? null : hdf.Matrix(path, isTransposed: true),
        },
        _ => MatValue.Empty,
    };
}
