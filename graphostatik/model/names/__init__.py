"""Value names, and the questions that they put to a model."""
