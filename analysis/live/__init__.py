"""Following an ECG as it arrives: its chunks, the latest reading, and the alarms."""
