"""The grammar workbench: parse, generate, explain and test with a grammar of your own."""
