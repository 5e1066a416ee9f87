"""What each topic asks of a design code, and the quantities that they share."""
