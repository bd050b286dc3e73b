"""The numerical methods that the kinds share."""
