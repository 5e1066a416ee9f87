"""The floor project step by step: each calculation takes plain inputs and knows no other."""
