"""The jobs that users ask for, each posed as a problem for the engine."""
