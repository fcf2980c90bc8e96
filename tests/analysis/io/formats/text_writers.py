"""The true recording as each vendor's text, laid out from the format's description."""

import json

import numpy as np

from tests.analysis.io.truth import DRILL_AT_S, EMG_MV, FORCE_N, LABELS, PERSON, TIMES_S, rows

COUNTS = (EMG_MV * 10_000).round()
SLOW = FORCE_N[::20] / 400


def _discover(version, *lines):
    top = f"Application:, Trigno Discover ({version})\r\nDate/Time:, 3/2/2026 9:15:00 AM\r\n"
    return top + "Collection Length (seconds):, 1\r\n" + "".join(f"{each}\r\n" for each in lines)


def discover_1_4():
    return _discover(
        "1.4.2",
        ", ".join([LABELS[0], "", *LABELS[1:], "EKG 11 (56807)"]),
        "sensor mode: 55, , sensor mode: 40, sensor mode: 40, sensor mode: 40",
        "EMG 1 (2000Hz), ACC X (100Hz), EMG 1 (2000Hz), EMG 1 (2000Hz), EMG 1 (2000Hz)",
    ) + rows(EMG_MV[0], SLOW, *EMG_MV[1:], EMG_MV[0], delimiter=", ")


def discover_2():
    columns = [column for emg in EMG_MV for column in (TIMES_S, emg)]
    markers = [""], ["General"], ["E1"], [f"{PERSON} hamstring claw"], [DRILL_AT_S]
    return _discover(
        "2.0.1.3",
        ", , ".join(LABELS),
        ", , ".join(["sensor mode: 40"] * 3),
        ", ".join(["EMG 1 Time Series (s), EMG 1 (mV)"] * 3),
        ", 2000 Hz, , 2000 Hz, , 2000 Hz",
        ", 0.0005 s, , 0.0005 s, , 0.0005 s, , Type, Name, Label, Time (s), , ",
    ) + rows(*columns, *markers, delimiter=", ")


def discover_european():
    top, _, rest = discover_2().partition("\n")
    return top.replace(", ", "; ") + "\n" + rest.replace(", ", "; ").replace(".", ",")


def emgworks():
    names = [f"{label}: EMG {at}" for at, label in enumerate(LABELS)] + ["Left soleus: ACC.X 2"]
    about = "".join(
        f"Label: {name} Sampling frequency: {rate} Number of points: 999999999 start: 0 "
        f"Unit: {unit} Domain Unit: s\r\n"
        for name, rate, unit in zip(names, ["2.0e+003"] * 3 + ["100"], "VVVg", strict=True)
    )
    columns = [column for emg in EMG_MV for column in (TIMES_S, emg / 1000)]
    heading = ",".join(f'X[s],"{name}"' for name in names)
    return f"{about}{heading}\r\n" + rows(*columns, TIMES_S[::20], SLOW)


def noraxon():
    markers = [""] * 500 + ['"Hamstring claw"']
    return (
        '\ufeff"type","begin_time","frequency","count","last_name","record_name"\r\n'
        f'"record","0.00000","2000.0","2000","{PERSON}","Screening"\r\n\r\n'
        '"time","Activity","Marker","BICEPS FEM. LT (uV)","BICEPS FEM. RT (uV)",'
        '"SOLEUS LT (uV)","SOLEUS LT Ax (mG)","Noraxon Ultium.Sync (On)"\r\n'
    ) + rows(TIMES_S, ['"Activity"'], markers, *EMG_MV * 1000, FORCE_N, TIMES_S > 0.5)


def noraxon_older():
    return (
        f"Name\t{PERSON}\r\nFrequency\t2000\r\nDate\t02.03.2026 09:15\r\n\r\n"
        "Time,s\tLT BICEPS FEM.,uV\tRT BICEPS FEM.,uV\tLT SOLEUS,uV\r\n"
    ) + rows(TIMES_S, *EMG_MV * 1000, delimiter="\t")


def vicon():
    frames, subframes = 101 + np.arange(2000) // 20, np.arange(2000) % 20
    return (
        "\ufeffEvents\r\n100\r\nSubject,Context,Name,Time (s),Description\r\n"
        f"{PERSON},General,Hamstring claw,{1 + DRILL_AT_S},\r\n\r\n"
        "Devices\r\n2000\r\n,,Plate - Force,Plate - Raw,L_BF - EMG,R_BF - EMG,L_SOL - EMG,\r\n"
        "Frame,Sub Frame,Fz,Pin 1,v,v,v\r\n,,N,V,V,V,V\r\n"
        + rows(frames, subframes, FORCE_N, EMG_MV[0], *EMG_MV / 1000)
        + f"\r\nTrajectories\r\n100\r\n,,{PERSON}:LKNE,\r\nFrame,Sub Frame,X\r\n,,mm\r\n"
        + rows(frames[::20], subframes[::20], SLOW)
    )


def bts():
    tracks = "".join(f"{label:>30}\t" for label in LABELS)
    return (
        "BTS ASCII format\r\n\r\nType:         \tEmg tracks\r\nMeasure unit: \tmV\r\n\r\n"
        "Tracks:       \t3\r\nFrequency:    \t2000 Hz\r\nFrames:       \t2000\r\n"
        f"Start time:   \t0.000\r\n\r\n Frame\t  Time\t{tracks}\r\n"
    ) + rows(range(2000), TIMES_S.round(3), *EMG_MV, delimiter="\t   ", end="\t\r\n")


def bitalino(lists_columns=True):
    device = {
        "sampling rate": 2000,
        "comments": PERSON,
        "column": ["nSeq", "I1", "O1", "A1", "A2", "A3", "A4"],
        "sensor": ["EMGBITREV", "EMGBITREV", "ECGBIT", "EMGBITREV"],
        "label": [*LABELS[:2], "A3", LABELS[2]],
    }
    if not lists_columns:
        del device["column"]
    header = json.dumps({"20:16:00:00:00:00": device})
    columns = np.arange(2000) % 16, [0] * 2000, [1] * 2000, *COUNTS[[0, 1, 0, 2]]
    top = f"# OpenSignals Text File Format. Version 1\n# {header}\n# EndOfHeader\n"
    return top + rows(*columns, delimiter="\t", end="\t\n")


def biometrics():
    channels = "".join(
        f"Channel {at}: '{label}', 2000 values, engineering units: mV, no filters.\r\n"
        for at, label in enumerate(LABELS, start=1)
    )
    return (
        f"File Name: {PERSON}.log\r\n{channels}Channel 4: 'FX', 51 values, engineering units: deg, "
        "no filters, extrapolated from 50 to 2000 samples per second.\r\n\r\n"
    ) + rows(*EMG_MV, [*FORCE_N, *FORCE_N[:40]], delimiter="\t")


def motion_analysis():
    return (
        "File_Type:\tAnalog R/C ASCII\tGeneration#:\t2\nBoard_Type:\tUSB\tPolarity:\tBipolar\n"
        f"Trial_Name:\t{PERSON}\tTrial#:\t1\tDuration(Sec.):\t1.0\t#Channels:\t5\n"
        "BitDepth:\t16\tPreciseRate:\t2000.000000\n\n\n\n\n"
        "Name\tF1X\tL_BF\tR_BF\tL_Sol\tCh5\t\nRate"
        + "\t2000" * 5
        + "\t\nRange"
        + "\t5000" * 5
        + "\n"
    ) + rows(TIMES_S, COUNTS[1], *COUNTS, COUNTS[0] // 100, delimiter="\t", end="\t\n")


def opensim():
    return (
        f"{PERSON}\nversion=1\nnRows=2000\nnColumns=5\ninDegrees=no\nendheader\n"
        "time\tbifemlh_l\tbifemlh_r\tsoleus_l\thip_adduction_r\n"
    ) + rows(TIMES_S + 3, *EMG_MV, FORCE_N, delimiter="\t      ", end="\n")


def plain():
    heading = ",".join(["Time (s)", *(f"{label} (mV)" for label in LABELS), "Force (N)", "Note"])
    notes = [""] * 500 + ["hamstring claw"]
    return f"Name:,{PERSON}\n{heading}\n" + rows(TIMES_S, *EMG_MV, FORCE_N, notes)
