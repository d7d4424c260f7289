"""Goals and patterns."""
