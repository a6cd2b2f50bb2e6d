"""Pages, PDFs and exports from `templates/`."""
