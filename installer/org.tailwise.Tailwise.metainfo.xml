<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.tailwise.Tailwise</id>
  <name>Tailwise</name>
  <summary>Choose whom to genotype, and analyse their genotypes</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      For a trait measured on a large cohort of which only a part can be genotyped, Tailwise shows whom to pick and
      what power each design buys, exports the list for the lab, and analyses the genotypes with tests that are valid
      for that sampling.
    </p>
  </description>
  <launchable type="desktop-id">org.tailwise.Tailwise.desktop</launchable>
  <provides>
    <binary>tailwise</binary>
    <binary>tailwise-gui</binary>
    <mediatype>application/x-tailwise-study</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
