"""Comparisons: one job under several sets of rules, or several jobs, and why their capacities differ."""
