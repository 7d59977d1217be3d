"""The nrtl packages."""

PACKAGES: dict = {}
