"""Results as documents: one model, and a writer for each format."""
