"""Delimited text as people save it, which every text format and the workbook reader share."""
