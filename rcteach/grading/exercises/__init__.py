"""Exercise files, and the variants that are drawn from them."""
