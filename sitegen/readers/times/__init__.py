"""From date and time cells to one clock."""
