"""How a truss's reactions are found, or done without."""
