"""Forces in any direction: their funicular, their resultant, and the lines that hold them."""
