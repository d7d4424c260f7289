"""Dependency trees: converting to them, transforming, comparing and evaluating them."""
