<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/batten/Batten/library">
    <file>1-beziers.batten</file>
    <file>2-comb.batten</file>
    <file>3-offsets.batten</file>
    <file>4-circles.batten</file>
    <file>5-convolution.batten</file>
    <file>6-speed.batten</file>
    <file>7-arcs.batten</file>
    <file>8-letter.batten</file>
  </gresource>
</gresources>
