"""The sources of evidence. Each is an `EvidenceSource`."""
