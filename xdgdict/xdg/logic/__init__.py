"""First-order logic over analyses: one formula, evaluated directly or compiled to CP-SAT."""
