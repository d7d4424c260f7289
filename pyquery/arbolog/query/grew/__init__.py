"""The requests of Grew, as goals."""
