"""One scene for each object, and its renderers: text, TikZ and plots."""
