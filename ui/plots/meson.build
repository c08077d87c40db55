app_resources += gnome.compile_resources('plots-resources', 'gresource.xml', c_name: 'bt_plots')
