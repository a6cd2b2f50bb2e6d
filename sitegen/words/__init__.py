"""Results as text. The page, the PDF and the terminal all take their numbers and verdicts from here."""
