"""Chains, lipids, their names and their groups: structure only, no thermo."""
