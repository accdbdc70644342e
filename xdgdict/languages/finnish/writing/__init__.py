"""From a tree to Finnish forms, and to a Finnish sentence where it is sure.

Every rule writes its best guess, so that each word gets a form, and notes its doubts. A word
that no rule takes is a doubt too. One doubt is enough to withhold the sentence.
"""
