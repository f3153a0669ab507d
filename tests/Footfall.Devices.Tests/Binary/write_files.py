"""Writes Opal and Mobilise-D files with h5py and SciPy, so that the readers are tested on files they did not shape.

    write_files.py FOLDER
"""

import sys
from pathlib import Path

import h5py
import numpy as np
from scipy.io import savemat

OUT = Path(sys.argv[1])
START_S = 1782892800  # 2026-07-01 08:00 UTC


def acc_g(rows):
    """The same samples as Decoded.CountsInG."""
    i = np.arange(rows)
    return np.column_stack([i % 97 - 48, 30 - i % 53, -250 + i % 11]) / 256


def opal_signals(group, names, rows, dtype="f8", **storage):
    times = START_S * 10**6 + np.round(np.arange(rows) * 1e6 / 128).astype("u8")
    times[1000:] += 2 * 10**6
    group.create_dataset("Time", data=times, chunks=(500,) if storage else None)
    group.create_dataset(names[0], data=acc_g(rows) * 9.80665, dtype=dtype, **storage)
    group.create_dataset(names[1], data=np.tile([np.pi, 0, -np.pi / 2], (rows, 1)), dtype=dtype, **storage)


def opal_5(name, rows, text=np.bytes_, libver=None, **storage):
    with h5py.File(OUT / name, "w", libver=libver) as file:
        file.attrs["FileFormatVersion"] = 5
        for serial, label in (("XI-000011", "Left Lower Leg"), ("XI-000012", "Right Lower Leg"), ("XI-000013", "Lumbar"), ("14", None)):
            group = file.create_group(f"Sensors/{serial}")
            opal_signals(group, ("Accelerometer", "Gyroscope"), rows if label == "Lumbar" else 1200, **storage)
            if label:
                settings = group.create_group("Configuration").attrs
                settings["Label 0"] = np.array(label, "S32") if text is np.bytes_ else label
                settings["Timezone Offset"] = text("-4") if text is np.bytes_ else -4.0
                settings["Gyroscope Enabled"] = np.uint8(label != "Left Lower Leg")


def opal_3():
    with h5py.File(OUT / "opal-3.h5", "w") as file:
        file.attrs["CaseIdList"] = np.array(["SI-000001", "SI-000002"], "S16")
        file.attrs["MonitorLabelList"] = np.array(["Sternum", "Lumbar"], "S16")
        for serial in ("SI-000001", "SI-000002"):
            opal_signals(file.create_group(serial), ("Calibrated/Accelerometers", "Calibrated/Gyroscopes"), 2000)


def trial(rows):
    acc = acc_g(rows).astype("f4")
    acc[500:600] = np.nan
    sensor = {"Acc": acc, "Gyr": np.tile(np.int16([180, 0, -90]), (rows, 1)), "Fs": {"Acc": np.uint8(100)},
              "Timestamp": START_S + np.arange(rows)[:, None] / 100}
    period = {"Start": 1.01, "End": 2.01, "InitialContact_Event": np.array([1.01, 1.51, np.nan, 2.01]),
              "InitialContact_LeftRight": np.array(["Left", "Right", "Left", "Left"], object)}
    return {"StartDateTime": "2026-07-01T08:00:00.000Z", "TimeZone": "Europe/Berlin", "SU": {"LowerBack": sensor},
            "Standards": {"INDIP": {"Fs": 100.0, "ContinuousWalkingPeriod": period}}}


def store_73(parent, name, value):
    """As MATLAB does: arrays transposed, text as UTF-16 codes, cells as references."""
    if isinstance(value, dict):
        stored, kind = parent.create_group(name), "struct"
        for field, inner in value.items():
            store_73(stored, field, inner)
    elif isinstance(value, str):
        stored, kind = parent.create_dataset(name, data=np.array([[ord(letter)] for letter in value], "u2")), "char"
    elif np.asarray(value).dtype == object:
        refs = parent.file.require_group("#refs#")
        items = [[store_73(refs, str(len(refs)), item).ref] for item in value]
        stored, kind = parent.create_dataset(name, data=items, dtype=h5py.ref_dtype), "cell"
    else:
        stored, kind = parent.create_dataset(name, data=np.atleast_2d(value).T, compression="gzip"), "double"
    stored.attrs["MATLAB_class"] = np.bytes_(kind)
    return stored


def mat_files():
    def data(**trials):
        return {"data": {"TimeMeasure1": trials}}

    savemat(OUT / "plain.mat", data(Recording4=trial(40_000)))
    savemat(OUT / "packed.mat", data(Recording4=trial(40_000)), do_compression=True)
    savemat(OUT / "long.mat", {"filler": np.zeros((6_290_000, 1), "u1"), **data(Recording4=trial(40_000))}, do_compression=True)
    savemat(OUT / "two.mat", data(Test11={"Trial1": trial(1000)}, Test5={"Trial1": trial(2000)}))
    walk = np.column_stack([1 + 0.3 * np.sin(np.arange(1000) / 9), np.zeros(1000), np.linspace(0, 0.2, 1000)])
    turns = 40 * walk[:, ::-1] - [4, 0, 40]
    savemat(OUT / "own-loose.mat", {"acc": walk, "gyro": turns, "Fs": 50})
    savemat(OUT / "own-rows.mat", {"imu": {"Accel": 9.80665 * walk.T, "Gyr": turns.T, "t": np.arange(1000) / 50}})
    vectors = dict(zip(("ax", "ay", "az", "gx", "gy", "gz"), [*walk.T, *turns.T]))
    savemat(OUT / "own-vectors.mat", {"samplingRate": 50, **vectors})
    savemat(OUT / "own-unnamed.mat", {"walk": np.column_stack([np.arange(1000) / 50, walk, turns])})
    savemat(OUT / "own-two.mat", {"LeftShank": {"acc": walk[:400], "fs": 20}, "Lumbar": {"acc": walk, "gyr": turns, "fs": 50}})
    savemat(OUT / "own-short-gyro.mat", {"acc": walk, "gyro": turns[:500], "fs": 50})
    nested = {"leaf": 1}
    for _ in range(40):
        nested = {"inner": nested}
    savemat(OUT / "deep.mat", {"data": nested})
    for name, rows in (("v73.mat", 40_000), ("small-v73.mat", 1000)):
        with h5py.File(OUT / name, "w", userblock_size=512) as file:
            store_73(file, "data", data(Recording4=trial(rows))["data"])
        with open(OUT / name, "r+b") as file:
            file.write(b"MATLAB 7.3 MAT-file, HDF5 schema 1.00 .".ljust(124) + b"\0\2IM")


opal_5("opal.h5", 2000)
opal_5("opal-packed.h5", 70_000, text=str, dtype="f4", chunks=(1000, 2), compression="gzip", shuffle=True, fletcher32=True)
opal_5("opal-latest.h5", 70_000, libver="latest", chunks=(1100, 3), maxshape=(None, 3), compression="gzip")
opal_5("opal-small.h5", 1200, chunks=(400, 3), compression="gzip")
opal_3()
with h5py.File(OUT / "results.h5", "w") as results:
    results["Measures/Duration"] = [1.0]
mat_files()
