format_version: 1
name: standard
version: "1"
description: Syntax, schema structure, and the requirements of buildingSMART's rules.
features:
  - ../features/MAT/MAT000_Materials.feature
