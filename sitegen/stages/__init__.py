"""One site into one `Assessment`: numbers from `assessment/`, each judged in turn by `verdicts/`."""

from sitegen.stages.site import assess_site

__all__ = ["assess_site"]
