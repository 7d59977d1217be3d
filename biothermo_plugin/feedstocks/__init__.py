"""Oils, fats and fuels: profiles, their readers, glyceride distributions and blends."""
