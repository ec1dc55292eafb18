"""Invented classes whose true marks are known, and a teacher who knows what happened in them."""
