app_resources += gnome.compile_resources('export-resources', 'gresource.xml', c_name: 'bt_export')
