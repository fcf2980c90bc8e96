"""What labels, markers and file names say: muscle, side, drill, or that it is no EMG."""
