"""Model-computed calculations made apart from the engine, to test it against."""
