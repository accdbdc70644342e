"""The ontology, the entry language and the compiled store."""
