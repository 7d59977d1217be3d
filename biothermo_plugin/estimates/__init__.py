"""Structure to property: a module per property, with its coefficients in data/."""
