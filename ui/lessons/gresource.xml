<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/batten/Batten/lessons">
    <file preprocess="xml-stripblanks">card.ui</file>
    <file preprocess="xml-stripblanks">chooser.ui</file>
    <file preprocess="xml-stripblanks">controls.ui</file>
    <file preprocess="xml-stripblanks">lesson-page.ui</file>
    <file preprocess="xml-stripblanks">side.ui</file>
  </gresource>
</gresources>
