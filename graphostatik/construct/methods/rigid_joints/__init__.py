"""Members that are joined rigidly: fixed points, and moments carried from joint to joint."""
