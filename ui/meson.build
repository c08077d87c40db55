# Each folder adds its compiled templates to this list.
app_resources = gnome.compile_resources('window-resources', 'window.gresource.xml', c_name: 'bt_window')

subdir('canvas')
subdir('export')
subdir('lessons')
subdir('plots')
subdir('tools')
