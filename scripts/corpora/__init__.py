"""The corpora, as training and measuring read them."""
