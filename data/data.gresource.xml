<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/batten/Batten">
    <file>examples/welcome.batten</file>
  </gresource>
  <gresource prefix="/app/batten/Batten/icons/scalable/apps">
    <file alias="app.batten.Batten.svg">icons/app.batten.Batten.svg</file>
  </gresource>
</gresources>
