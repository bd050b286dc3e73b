"""A user's own construction, made again from its recipe at any scale and by any hand."""
