"""Reading and writing files: encodings, YAML with line numbers, and the cache."""
