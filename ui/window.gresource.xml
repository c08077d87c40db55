<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/batten/Batten">
    <file>about.ui</file>
    <file>analysis-card.ui</file>
    <file>analysis-summary.ui</file>
    <file>overlay-panel.ui</file>
    <file>settings-panel.ui</file>
    <file>shape-list.ui</file>
    <file>shape-row.ui</file>
    <file>shortcuts.ui</file>
    <file>sidebar.ui</file>
    <file>slider.ui</file>
    <file>status-bar.ui</file>
    <file>window.ui</file>
    <file>style.css</file>
  </gresource>
  <gresource prefix="/app/batten/Batten/icons/scalable/actions">
    <file alias="bt-plots-symbolic.svg">icons/bt-plots-symbolic.svg</file>
  </gresource>
</gresources>
