"""Readers and writers. `registry.py` lists them."""
