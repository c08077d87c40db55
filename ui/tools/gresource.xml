<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/batten/Batten">
    <file>knot-bar.ui</file>
    <file>point-entry.ui</file>
    <file>selection-panel.ui</file>
    <file>text-options.ui</file>
    <file>tool-options.ui</file>
  </gresource>
  <gresource prefix="/app/batten/Batten/icons/scalable/actions">
    <file alias="node-break-symbolic.svg">icons/node-break-symbolic.svg</file>
    <file alias="node-corner-symbolic.svg">icons/node-corner-symbolic.svg</file>
    <file alias="node-delete-symbolic.svg">icons/node-delete-symbolic.svg</file>
    <file alias="node-harmonise-symbolic.svg">icons/node-harmonise-symbolic.svg</file>
    <file alias="node-insert-symbolic.svg">icons/node-insert-symbolic.svg</file>
    <file alias="node-join-symbolic.svg">icons/node-join-symbolic.svg</file>
    <file alias="node-smooth-symbolic.svg">icons/node-smooth-symbolic.svg</file>
    <file alias="node-symmetric-symbolic.svg">icons/node-symmetric-symbolic.svg</file>
    <file alias="path-close-symbolic.svg">icons/path-close-symbolic.svg</file>
    <file alias="path-reverse-symbolic.svg">icons/path-reverse-symbolic.svg</file>
    <file alias="segment-arc-symbolic.svg">icons/segment-arc-symbolic.svg</file>
    <file alias="segment-curve-symbolic.svg">icons/segment-curve-symbolic.svg</file>
    <file alias="segment-delete-symbolic.svg">icons/segment-delete-symbolic.svg</file>
    <file alias="segment-join-symbolic.svg">icons/segment-join-symbolic.svg</file>
    <file alias="segment-line-symbolic.svg">icons/segment-line-symbolic.svg</file>
    <file alias="shapes-break-apart-symbolic.svg">icons/shapes-break-apart-symbolic.svg</file>
    <file alias="shapes-combine-symbolic.svg">icons/shapes-combine-symbolic.svg</file>
    <file alias="snap-symbolic.svg">icons/snap-symbolic.svg</file>
    <file alias="tool-circle-symbolic.svg">icons/tool-circle-symbolic.svg</file>
    <file alias="tool-ellipse-symbolic.svg">icons/tool-ellipse-symbolic.svg</file>
    <file alias="tool-freehand-symbolic.svg">icons/tool-freehand-symbolic.svg</file>
    <file alias="tool-node-symbolic.svg">icons/tool-node-symbolic.svg</file>
    <file alias="tool-pen-symbolic.svg">icons/tool-pen-symbolic.svg</file>
    <file alias="tool-rectangle-symbolic.svg">icons/tool-rectangle-symbolic.svg</file>
    <file alias="tool-select-symbolic.svg">icons/tool-select-symbolic.svg</file>
    <file alias="tool-spline-symbolic.svg">icons/tool-spline-symbolic.svg</file>
    <file alias="tool-text-symbolic.svg">icons/tool-text-symbolic.svg</file>
    <file alias="tool-through-symbolic.svg">icons/tool-through-symbolic.svg</file>
  </gresource>
</gresources>
