<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/batten/Batten/plots">
    <file preprocess="xml-stripblanks">compare-page.ui</file>
    <file preprocess="xml-stripblanks">compare-row.ui</file>
    <file preprocess="xml-stripblanks">figure-dialog.ui</file>
    <file preprocess="xml-stripblanks">notice.ui</file>
    <file preprocess="xml-stripblanks">plot-page.ui</file>
    <file preprocess="xml-stripblanks">plot-pane.ui</file>
  </gresource>
</gresources>
