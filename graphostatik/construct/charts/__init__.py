"""Design charts: cantilever bridges and buckling."""
