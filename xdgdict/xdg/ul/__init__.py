"""UL, the grammar language of the XDK: its reader, its writer and the principle library."""
