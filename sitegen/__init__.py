"""Wind resource assessments as a static website and PDF reports."""
