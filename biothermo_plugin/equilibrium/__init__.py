"""Stability, the flash, and global and reactive Gibbs minimisation."""
