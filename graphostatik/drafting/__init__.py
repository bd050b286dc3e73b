"""The drawing board as a user sees it: in the user's units, and with a message for every slip."""
