"""The workbench: a local server and its page, over the library."""
