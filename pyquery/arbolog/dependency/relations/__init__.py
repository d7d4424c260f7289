"""The relation finder's input, made from the trees of a corpus."""
