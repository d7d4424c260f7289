- id: arbolog
  name: arbolog check
  description: Checks the treebank that arbolog.toml names. SWI-Prolog must be installed.
  entry: arbolog check
  language: python
  pass_filenames: false
