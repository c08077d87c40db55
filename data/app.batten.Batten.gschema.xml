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
    <key name="snap-to-grid" type="b">
      <default>false</default>
      <summary>Whether points snap to the grid</summary>
    </key>
    <key name="snap-to-nodes" type="b">
      <default>true</default>
      <summary>Whether points snap to nodes</summary>
    </key>
    <key name="snap-to-centres" type="b">
      <default>true</default>
      <summary>Whether points snap to the centres of arcs and closed paths</summary>
    </key>
    <key name="spline-form" type="s">
      <choices>
        <choice value="bspline"/>
        <choice value="bezier"/>
      </choices>
      <default>"bspline"</default>
      <summary>What the control-point tool draws</summary>
    </key>
    <key name="spline-degree" type="i">
      <range min="1" max="32"/>
      <default>3</default>
      <summary>Degree of new B-splines</summary>
    </key>
    <key name="freehand-form" type="s">
      <choices>
        <choice value="spline"/>
        <choice value="arcs"/>
      </choices>
      <default>"spline"</default>
      <summary>What a freehand stroke becomes</summary>
    </key>
    <key name="freehand-tolerance" type="d">
      <range min="0.5" max="50"/>
      <default>3</default>
      <summary>Tolerance of freehand strokes, in pixels on the screen</summary>
    </key>
    <key name="corner-radius" type="d">
      <range min="0" max="1000000"/>
      <default>0</default>
      <summary>Corner radius of new rectangles, in millimetres</summary>
    </key>
    <key name="text-font" type="s">
      <default>""</default>
      <summary>Font of new text: a description, the path of a file, or empty for the default</summary>
    </key>
    <key name="text-size" type="d">
      <range min="0.001" max="1000000"/>
      <default>50</default>
      <summary>Size of new text, in millimetres</summary>
    </key>
  </schema>
</schemalist>
