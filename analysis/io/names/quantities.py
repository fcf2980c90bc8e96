"""Whether a label speaks of EMG, or of something else that is recorded beside it."""

import re

from analysis.io.names.words import words_in

# Not EMG even beside a muscle's name, as on the accelerometer of that muscle's sensor.
_OTHER = re.compile(
    r"acc|acc?el.*|(acc|gyro?|mag|rot|pos|vel|cop)[xyz]|gyro?s?|gyroscopes?|magnet.*|imu|quat(ernions?)?[wxyz]?|"
    r"orientation|pitch|roll|yaw|[fmcagq][xyz]|forces?|fuerza|forca|forza|kraft|moments?|torque|"
    r"cop|grf|fsr|plate|platform|forceplate|loadcell|pressure|e[ckeo]g|eda|gsr|ppg|bvp|spo|smo|"
    r"angles?|angulo|winkel|gonio.*|velocity|length|sync.*|trig|triggers?|ttl|(foot)?switch.?|"
    r"battery|impedance|rssi|temperature|unused|onset|offset|mdf|mnf"
)
# Not EMG unless a muscle is named too.
_LIKELY_OTHER = re.compile(
    r"time|timestamp|frames?|samples?|index|idx|id|seq|nseq|count(er)?|packet|row|unnamed|"
    r"markers?|events?|labels?|class|stimulus|restimulus|(re)?repetition|rep|trial|subject|status|"
    r"activity|annotations?|notes?|comments?|digitals?|phase|date|age|weight|height|"
    r"flexion|flexo|extension|adduction|abduction|rotation|tilt|bending|pelvis|position|speed|"
    r"distance|power|load|fp|heart|hr|pulse|resp|respiration|temp|mic|microphone|audio|stim|"
    r"rate|frequency|spare|empty|none|ground|[xyz]|flex|rot|sup|adapter"
)
_NAMELESS = {"ch", "chan", "channel", "canal", "kanal", "analog", "analogue", "input", "ai", "a"}
_NAMELESS |= {"voltage", "electric", "potential", "col", "column", "value", "signal", "data", "v"}
_NAMELESS |= {"sensor", "pin", "raw", "aux", "bnc", "c", "var", "amplitude"}


def says_emg(text: str) -> bool:
    return bool(re.search(r"(?i)emg|electromyo|肌电|筋電", text))


def says_other(text: str) -> bool:
    """Whether it names another quantity. The later word rules: "IMU sensor 2: EMG" is EMG."""
    text = re.sub(r"(?i)not[ _]?used|同步", " unused ", text)
    words = words_in(re.sub(r"(?i)\b(arm|shoulder)_add", "angle", text))  # OpenSim's adduction
    last_emg = max((at for at, word in enumerate(words) if says_emg(word)), default=-1)
    after = words[last_emg + 1 :]
    is_axis = len(words) > 1 and after[-1:] in (["x"], ["y"], ["z"])
    return is_axis or any(_OTHER.fullmatch(word) for word in after)


def suggests_other(text: str) -> bool:
    return any(_LIKELY_OTHER.fullmatch(word) for word in words_in(text))


def is_nameless(label: str) -> bool:
    """Whether a label is only a socket's number, such as "Channel_07"."""
    return all(word in _NAMELESS for word in words_in(label))
