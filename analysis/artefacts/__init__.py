"""Stage 2: find motion artefacts and take them out, leaving every other sample as it was."""
