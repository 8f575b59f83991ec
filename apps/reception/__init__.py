"""A reception centre: what each person needs, its own steps, and their release."""
