"""Settings, URLs and the `zidar` command."""

__version__ = "1.1.0"
