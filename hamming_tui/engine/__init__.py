"""Bits, conventions, codes, decoding and worked steps. Pure; standard library only."""
