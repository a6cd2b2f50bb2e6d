"""From bytes to cells: archives, encodings, spreadsheets, delimiters and numbers. Knows nothing of wind."""
