"""The published estimation methods, listed in `catalogue`; coefficients are in data/published/."""
