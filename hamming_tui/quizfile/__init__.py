"""Exercise files: from YAML to exercises, and each student's own random words."""
