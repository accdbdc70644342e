"""From a tree to a meaning, and from that to a Japanese sentence.

The rules cover a first-year course. Whatever they are unsure of ends the attempt.
"""
