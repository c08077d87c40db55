app_resources += gnome.compile_resources('lessons-resources', 'gresource.xml', c_name: 'bt_lessons')
