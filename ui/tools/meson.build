app_resources += gnome.compile_resources('tools-resources', 'gresource.xml', c_name: 'bt_tools')
