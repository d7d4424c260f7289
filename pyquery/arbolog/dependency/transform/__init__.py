"""Reversible transformations of Prague-style dependency trees."""
