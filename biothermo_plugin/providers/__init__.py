"""Who answers for a name, and how a Component becomes thermo's objects."""
