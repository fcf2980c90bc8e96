"""The true recording in each binary format."""

import io
import struct
import zipfile
from xml.sax.saxutils import escape

import edfio
import h5py
import numpy as np
from scipy.io import savemat

from tests.analysis.io.truth import DRILL_AT_S, EMG_MV, FORCE_N, LABELS, PERSON, RATE_HZ, TIMES_S


def edf(file_type=edfio.Edf, signal_type=edfio.EdfSignal):
    signals = [
        signal_type(emg * 1000, RATE_HZ, label=label, physical_dimension="uV")
        for emg, label in zip(EMG_MV, ("L BF", "R BF", "L Soleus"), strict=True)
    ]
    signals.append(signal_type(EMG_MV[0, ::4], 500, label="ECG", physical_dimension="mV"))
    file = file_type(
        signals,
        patient=edfio.Patient(name=PERSON),
        annotations=[edfio.EdfAnnotation(DRILL_AT_S, 0.5, f"{PERSON}: hamstring claw")],
        data_record_duration=0.5,
    )
    return _saved(file.write)


def bdf():
    return edf(edfio.Bdf, edfio.BdfSignal)


def mat(variables, **options):
    return _saved(lambda file: savemat(file, variables, **options))


def delsys_mat():
    slow = np.pad([TIMES_S[::20], FORCE_N[::20]], ((0, 0), (0, 1900)))
    names = [f"{label}: EMG {at}" for at, label in enumerate(LABELS)] + ["Left soleus: ACC.X 2"]
    variables = {
        "Channels": np.array(names),
        "Data": np.vstack([EMG_MV / 1000, slow[1]]),
        "Fs": [[2000.0]] * 3 + [[100.0]],
        "Time": np.vstack([[TIMES_S] * 3, slow[0]]),
    }
    return mat(variables, do_compression=True)


def noraxon_mat():
    signals = {
        f"signal_{at}": {"name": label, "frequency": 2000.0, "units": "uV", "data": emg * 1000}
        for at, (label, emg) in enumerate(zip(LABELS, EMG_MV, strict=True))
    }
    movement = {"name": "Activity", "sources": {"name": "Ultium", "signals": signals}}
    return mat({f"record_{PERSON}": {"info": {"last_name": PERSON}, "movements": movement}})


def labchart_mat():
    variables = {
        "data": EMG_MV.ravel() / 1000,
        "datastart": [[1.0], [2001], [4001]],
        "dataend": [[2000.0], [4000], [6000]],
        "samplerate": [[2000.0]] * 3,
        "tickrate": 2000.0,
        "titles": np.array(LABELS),
        "unittext": np.array(["bpm", "V"]),
        "unittextmap": [[2.0]] * 3,
        "com": [[-1, 1, DRILL_AT_S * RATE_HZ, 1, 2]],
        "comtext": np.array(["Unused", f"{PERSON}: hamstring claw"]),
    }
    return mat(variables, format="4")


def mat_7_3(extra=lambda file: None):
    def text(group, name, value):
        dataset = group.create_dataset(name, data=np.array([list(map(ord, value))], "u2").T)
        dataset.attrs["MATLAB_class"] = np.bytes_("char")
        return dataset.ref

    buffer = io.BytesIO()
    with h5py.File(buffer, "w", userblock_size=512) as file:
        references = file.create_group("#refs#")
        names = [[text(references, str(at), label)] for at, label in enumerate(LABELS)]
        file.create_dataset("labels", data=names, dtype=h5py.ref_dtype)
        file["emg"], file["fs"] = EMG_MV, [[2000.0]]
        text(file, "units", "mV")
        extra(file)
    return b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM" + buffer.getvalue()[128:]


def c3d(processor=84, integers=False, unsigned=False, emg_mv=EMG_MV, per_frame=20, extra=()):
    """A force channel, then EMG named only in its descriptions, after one marker's position."""
    order = ">" if processor == 86 else "<"

    def words(values):
        return np.asarray(values, np.int64).astype(f"{order}u2").tobytes()

    def floats(values):
        if processor != 85:
            return np.asarray(values, f"{order}f4").tobytes()
        halves = (np.asarray(values, "<f4").ravel() * 4).view("<u2").reshape(-1, 2)
        return halves[:, ::-1].tobytes()

    def parameter(group, name, values):
        if isinstance(values[0], str):
            width = max(map(len, values))
            body = bytes([255, 2, width, len(values)])
            body += "".join(each.ljust(width) for each in values).encode()
        else:
            is_float = isinstance(values[0], float)
            body = bytes([4 if is_float else 2, 1, len(values)]) + (floats if is_float else words)(
                values
            )
        return bytes([len(name), group]) + name.encode() + words([len(body) + 3]) + body + b"\0"

    offset = 32_768 if unsigned else 7
    section = bytes([1, 80, 4, processor])
    for number, name in enumerate((b"ANALOG", b"EVENT", b"SUBJECTS", b"TRIAL", b"POINT"), start=1):
        section += struct.pack("bb", len(name), -number) + name + words([3]) + b"\0"
    frame_rate_hz = RATE_HZ / per_frame
    for each in (
        (1, "USED", [4]),
        (1, "RATE", [float(RATE_HZ)]),
        (1, "LABELS", ["Fz1", "Voltage.1", "Voltage.2", "Voltage.3"]),
        (1, "DESCRIPTIONS", ["", *LABELS]),
        (1, "UNITS", ["N", "V", "V", "V"]),
        (1, "FORMAT", ["UNSIGNED" if unsigned else "SIGNED"]),
        (1, "OFFSET", [offset] * 4),
        (1, "SCALE", [1.0, *[2e-7] * 3]),
        (1, "GEN_SCALE", [0.5]),
        (2, "LABELS", ["Hamstring claw"]),
        (2, "TIMES", [0.0, 10 / frame_rate_hz + DRILL_AT_S]),
        (3, "NAMES", [PERSON]),
        *extra,
    ):
        section += parameter(*each)
    frames = emg_mv.shape[1] // per_frame
    analogue = np.vstack([np.resize(FORCE_N, emg_mv.shape[1]), emg_mv * 10_000]).round() + offset
    data = np.hstack([np.ones((frames, 4)), analogue.T.reshape(frames, -1)])
    header = bytes([2, 80]) + words([1, 4 * per_frame, 11, min(10 + frames, 65_535), 0])
    header += floats([0.1 if integers else -0.1]) + words([6, per_frame]) + floats([frame_rate_hz])
    file = (
        header.ljust(512, b"\0")
        + section.ljust(2048, b"\0")
        + (words if integers else floats)(data)
    )
    return file + bytes(-len(file) % 512)


def biopac():
    """Revision 42 for Windows: graph, channel, foreign and data type headers, samples, markers."""
    graph = bytearray(2976)
    struct.pack_into("<iih", graph, 2, 42, len(graph), 3)
    struct.pack_into("<d", graph, 16, 1000 / RATE_HZ)
    channels = b""
    for at, label in enumerate(LABELS):
        channel = bytearray(256)
        struct.pack_into("<ih40s", channel, 0, len(channel), at, label.encode())
        struct.pack_into("<20sidd", channel, 68, b"mV", RATE_HZ, 1e-4, 0.0)
        struct.pack_into("<h", channel, 250, 1)
        channels += channel
    samples = (EMG_MV.T * 10_000).round().astype("<i2").tobytes()
    text = b"Hamstring claw\0"
    marker = struct.pack("<ihhhh", round(DRILL_AT_S * RATE_HZ), 0, 0, 0, len(text) - 1) + text
    markers = struct.pack("<ii", len(marker), 1) + marker + bytes(200)
    return bytes(graph) + channels + struct.pack("<8h", 4, 0, *[2, 2] * 3) + samples + markers


def xlsx(sheets=None):
    """`sheets` maps a name to its rows, or to the XML of its cells."""
    headings = ["Time (ms)", *(f"{label} (mV)" for label in LABELS)]
    table = [headings, *np.vstack([TIMES_S * 1000, EMG_MV]).T.tolist()]
    sheets = sheets or {"Notes": [["Name", PERSON], ["Age", 24]], PERSON: table}
    schemas = "http://schemas.openxmlformats.org"
    relation = f"{schemas}/officeDocument/2006/relationships"

    def cell(value):
        is_text = isinstance(value, str)
        return (
            f'<c t="inlineStr"><is><t>{escape(value)}</t></is></c>'
            if is_text
            else f"<c><v>{value}</v></c>"
        )

    def relationships(*targets):
        links = "".join(
            f'<Relationship Id="r{at}" Type="{relation}/{kind}" Target="{target}"/>'
            for at, (kind, target) in enumerate(targets)
        )
        return (
            f'<Relationships xmlns="{schemas}/package/2006/relationships">{links}</Relationships>'
        )

    listed = "".join(f'<sheet name="{name}" r:id="r{at}"/>' for at, name in enumerate(sheets))
    files = {
        "_rels/.rels": relationships(("officeDocument", "xl/workbook.xml")),
        "xl/workbook.xml": f'<workbook xmlns:r="{relation}"><sheets>{listed}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": relationships(
            *(("worksheet", f"worksheets/{at}.xml") for at in range(len(sheets)))
        ),
    }
    for at, rows in enumerate(sheets.values()):
        if not isinstance(rows, str):
            rows = "".join(f"<row>{''.join(map(cell, row))}</row>" for row in rows)
        files[f"xl/worksheets/{at}.xml"] = f"<worksheet><sheetData>{rows}</sheetData></worksheet>"
    return zipped(files)


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _saved(write):
    buffer = io.BytesIO()
    write(buffer)
    return buffer.getvalue()
