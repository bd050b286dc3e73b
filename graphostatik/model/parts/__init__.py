"""The tables and spelt-out data that several kinds of model share."""
