"""Speed, memory and accuracy on real treebanks: `./run benchmark [NAME...]`."""
