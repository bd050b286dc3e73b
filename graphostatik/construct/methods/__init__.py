"""What more than one kind of model uses."""
