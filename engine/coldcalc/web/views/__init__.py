"""What the page asks for. Only the page may rely on these answers."""
