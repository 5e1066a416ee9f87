"""What the systems of several groups share."""
