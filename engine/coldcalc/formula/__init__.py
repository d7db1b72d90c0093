"""The formula language: text to a tree, its units, its SymPy expression and its arithmetic."""
