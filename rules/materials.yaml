format_version: 1
name: materials
version: "1"
description: Are the model's materials complete, well named and consistent? Advice is a warning; a contradiction is an error.
features:
  - ../features/MAT
select: [MAT5]
