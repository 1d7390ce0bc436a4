<?xml version="1.0" encoding="UTF-8"?>
<feature id="gr1.feature" label="GR(1) Specifications" version="0.1.0.qualifier">
  <description>Write GR(1) specifications, check their realizability on every save, and repair those that are unrealizable.</description>
  <plugin id="gr1.core" version="0.0.0"/>
  <plugin id="gr1.lang" version="0.0.0"/>
  <plugin id="gr1.formats" version="0.0.0"/>
  <plugin id="gr1.export" version="0.0.0"/>
  <plugin id="gr1.service" version="0.0.0"/>
  <plugin id="gr1.ui" version="0.0.0"/>
</feature>
