"""PhysioNet's WFDB records: a text header, and one or more files of samples that it describes."""

from analysis.io.wfdb.pairing import files_of, records_among

__all__ = ["files_of", "records_among"]
