"""Corrections as guarded data, kept beside the untouched corpus."""
