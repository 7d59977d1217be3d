"""The registry of property packages, and their phases, activity models and mixing rules."""
