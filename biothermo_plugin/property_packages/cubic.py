"""The cubic packages."""

PACKAGES: dict = {}
