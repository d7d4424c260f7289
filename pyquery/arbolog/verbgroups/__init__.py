"""Compound verb groups. The grammar and the recogniser are in `pl/verbgroups/`."""
