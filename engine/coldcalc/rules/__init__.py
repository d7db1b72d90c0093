"""Clause files: read, compiled to a graph, evaluated and traced. Nothing here knows about steel."""
