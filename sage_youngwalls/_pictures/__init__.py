"""One geometric description of each picture, and its text, TikZ and plot renderers."""
