"""Words from their sounds, for text that was typed in kana or romaji."""
