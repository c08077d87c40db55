<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/batten/Batten">
    <file>canvas.ui</file>
  </gresource>
</gresources>
