"""The geometry and mechanics of thin-walled open sections. Nothing here knows a design code.

Lengths are in mm. x runs along the flanges and y up the web, from the point where the mid-lines of the web and the
bottom flange meet. The top flange points to +x. Every quantity is a NumPy array with one row for each job.
"""
