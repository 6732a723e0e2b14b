# What one client asks of every model that is handed over. Paths are relative to this file.
format_version: 1
name: Harbour school handover
version: "2026.1"
include: [standard, materials]
features: [features]
ids: [../house.ids]
ignore:
  - IFC102 # the client's tools still read deprecated entities
severity:
  MAT501: warning
  MAT504: error
waivers:
  - rule: IDS-house-001
    global_id: 2yh$EZlugVZugoTSGAiaTN
    reason: The timber roof deck was approved by the structural engineer.
