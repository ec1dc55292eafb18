"""Text and tables in any encoding, and safe writes. Knows nothing of Hamming codes."""
