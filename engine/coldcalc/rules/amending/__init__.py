"""Amendments: short files that change records, applied to their trees before they are read."""
