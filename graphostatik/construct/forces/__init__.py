"""Forces in the plane."""
