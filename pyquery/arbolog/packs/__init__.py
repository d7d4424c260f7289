"""Query packs: declaring rules, loading them, and running them on a corpus."""
