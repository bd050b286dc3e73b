"""The words on a plate: a file of phrases for each language, and what fills them in."""
