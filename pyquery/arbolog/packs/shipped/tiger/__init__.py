"""x"""

from arbolog import Rule

Rule("x", goal="cat(Node,x)", message="x")
