"""The one loader: from paths and patches to sentences, shard by shard."""
