"""Japanese function words from content words (Kakigahara and Aizawa 1988)."""
