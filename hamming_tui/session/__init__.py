"""What one learner has open, joined to what is saved of it."""
