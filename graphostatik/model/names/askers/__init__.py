"""From a name to its question, for each kind of model."""
