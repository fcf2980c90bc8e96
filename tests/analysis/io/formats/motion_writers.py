"""Markers, as each system saves them. `markers` maps a name to its 3 x frames coordinates."""

import io
import warnings

import c3d as py_c3d
import numpy as np

from tests.analysis.io.formats.binary_writers import xlsx
from tests.analysis.io.truth import PERSON


def lines(columns, delimiter="\t"):
    cells = (("" if np.isnan(x) else f"{x:.6f}" for x in row) for row in np.vstack(columns).T)
    return "".join(delimiter.join(row) + "\n" for row in cells)


def frames_of(markers):
    return np.arange(next(iter(markers.values())).shape[1])


def trc(markers, rate_hz=60, unit="mm"):
    frames = frames_of(markers)
    names = "".join(f"{PERSON}:{name}\t\t\t" for name in markers)
    axes = "\t".join(f"{axis}{at + 1}" for at in range(len(markers)) for axis in "XYZ")
    return (
        f"PathFileType\t4\t(X/Y/Z)\t{PERSON}.trc\n"
        "DataRate\tCameraRate\tNumFrames\tNumMarkers\tUnits\tOrigDataRate\n"
        f"{rate_hz}\t{rate_hz}\t{len(frames)}\t{len(markers)}\t{unit}\t{rate_hz}\n"
        f"Frame#\tTime\t{names}\n\t\t{axes}\n\n"
    ) + lines([frames + 1, (frames / rate_hz).round(3), *markers.values()])


def vicon(markers, rate_hz=60):
    frames = frames_of(markers)
    names = "".join(f"{PERSON}:{name},,," for name in markers)
    return (
        f"Trajectories\n{rate_hz}\n,,{names}\nFrame,Sub Frame{',X,Y,Z' * len(markers)}\n"
        f",{',mm' * 3 * len(markers)}\n"
    ) + lines([frames + 1, 0 * frames, *markers.values()], ",")


def table(markers, rate_hz=60):
    names = ",".join(f"{PERSON}:{name} {axis} (mm)" for name in markers for axis in "XYZ")
    return f"Frame rate:,{rate_hz}\nFrame,{names}\n" + lines(
        [frames_of(markers), *markers.values()], ","
    )


def c3d(markers, rate_hz=60, scale=-1.0):
    writer = py_c3d.Writer(point_rate=rate_hz, point_scale=scale, point_units="mm")
    for frame in np.array(list(markers.values())).transpose(2, 0, 1):
        points = np.zeros((len(markers), 5), np.float32)
        points[:, :3], points[:, 3] = np.nan_to_num(frame, nan=9), -1.0 * np.isnan(frame[:, 0])
        writer.add_frames([(points, np.empty((0, 0)))])
    writer.set_point_labels([f"{PERSON}:{name}" for name in markers])
    with warnings.catch_warnings(action="ignore"):  # that there are no analogue channels
        writer.write(file := io.BytesIO())
    return file.getvalue()


def mot(columns, rate_hz=60, in_degrees="yes", title="Coordinates"):
    times = np.arange(len(next(iter(columns.values())))) / rate_hz
    heading = "\t".join(["time", *columns])
    return f"{title}\nversion=1\ninDegrees={in_degrees}\nendheader\n{heading}\n" + lines(
        [times, *columns.values()]
    )


def xsens(markers, angles, rate_hz=60):
    def sheet(headings, columns):
        return [["Frame", *headings], *np.vstack([frames_of(markers), *columns]).T.tolist()]

    headings = [f"{name} {axis}" for name in markers for axis in "xyz"]
    return xlsx(
        {
            "General Information": [["Suit Label", PERSON], ["Frame Rate", rate_hz]],
            "Segment Orientation - Euler": sheet(headings, [9 * x for x in markers.values()]),
            "Segment Position": sheet(headings, markers.values()),
            "Segment Velocity": sheet(headings, [-x for x in markers.values()]),
            "Joint Angles ZXY": sheet(angles, angles.values()),
            "Joint Angles XZY": sheet(angles, [x + 9 for x in angles.values()]),
        }
    )
