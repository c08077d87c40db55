<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="batten">
  <schema id="app.batten.Batten" path="/app/batten/Batten/">
    <key name="first-start" type="b">
      <default>true</default>
      <summary>Whether to start with the example</summary>
    </key>
    <key name="color-scheme" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>"system"</default>
      <summary>Light or dark style</summary>
    </key>
    <key name="unit" type="s">
      <choices>
        <choice value="mm"/>
        <choice value="in"/>
        <choice value="px"/>
      </choices>
      <default>"mm"</default>
      <summary>Display unit of new drawings</summary>
    </key>
    <key name="window-size" type="(ii)">
      <default>(1320, 860)</default>
      <summary>Width and height of the window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximised</summary>
    </key>
    <key name="show-sidebar" type="b">
      <default>true</default>
      <summary>Whether the sidebar is shown</summary>
    </key>
    <key name="show-plots" type="b">
      <default>true</default>
      <summary>Whether the plots are shown</summary>
    </key>
    <key name="show-grid" type="b">
      <default>true</default>
      <summary>Whether the grid is shown</summary>
    </key>
    <key name="show-rulers" type="b">
      <default>true</default>
      <summary>Whether the rulers are shown</summary>
    </key>
    <key name="show-readout" type="b">
      <default>true</default>
      <summary>Whether the curvature is shown beside the pointer</summary>
    </key>
    <key name="plot-page" type="s">
      <default>"error"</default>
      <summary>Name of the plot that is shown</summary>
    </key>
    <key name="plots-share" type="d">
      <range min="0.05" max="0.95"/>
      <default>0.32</default>
      <summary>Share of the height that the plots take</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>URIs of the files last opened or saved, the newest first</summary>
    </key>
    <key name="export-format" type="s">
      <default>"svg"</default>
      <summary>Format last chosen for export</summary>
    </key>
    <key name="export-options" type="a{sv}">
      <default>{}</default>
      <summary>Options last chosen for export, by name</summary>
    </key>
  </schema>
</schemalist>
