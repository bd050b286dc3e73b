"""From a file to checked numbers: encodings, units, formulas and refusals."""
