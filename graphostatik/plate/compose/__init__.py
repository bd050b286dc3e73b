"""What goes where on a sheet."""
