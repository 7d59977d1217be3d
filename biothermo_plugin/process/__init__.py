"""Reactors, separators, the plant and fuel standards."""
