"""From a tree to a meaning, and from that to a Japanese sentence.

The rules cover simple clauses. Whatever they are unsure of ends the attempt.
"""
