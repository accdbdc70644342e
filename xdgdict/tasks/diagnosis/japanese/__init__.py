"""Japanese with no exercise to go by. Silence is better than a false alarm."""
