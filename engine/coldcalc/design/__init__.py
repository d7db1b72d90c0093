"""Joins rules, mechanics and jobs, and returns plain results."""
