"""TOML into validated, frozen models."""
