app_resources += gnome.compile_resources('canvas-resources', 'gresource.xml', c_name: 'bt_canvas')
