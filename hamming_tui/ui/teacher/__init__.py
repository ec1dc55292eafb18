"""The teacher's screen: a view of `desk` and `classroom`. A homework page leaves this package out."""
