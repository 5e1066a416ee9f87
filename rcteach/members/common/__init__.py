"""What the calculations of several topics share."""
