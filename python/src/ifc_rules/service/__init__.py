"""Stands in for check_gherkin.py in buildingSMART's Validation Service: `python -m ifc_rules.service`."""
