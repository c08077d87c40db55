datadir = get_option('datadir')
po_dir = meson.project_source_root() / 'po'

example = files('examples/welcome.batten')
app_resources += gnome.compile_resources('data-resources', 'data.gresource.xml', c_name: 'bt_data')

subdir('lessons')

# Compiled here too, so that the program runs from the build folder.
schema = files(app_id + '.gschema.xml')
compiled_schema = gnome.compile_schemas(depend_files: schema, build_by_default: true)
install_data(schema, install_dir: datadir / 'glib-2.0' / 'schemas')

icon = files('icons' / app_id + '.svg')
symbolic_icon = files('icons' / app_id + '-symbolic.svg')
install_data(icon, install_dir: datadir / 'icons' / 'hicolor' / 'scalable' / 'apps')
install_data(symbolic_icon, install_dir: datadir / 'icons' / 'hicolor' / 'symbolic' / 'apps')

desktop_file = i18n.merge_file(
  input: app_id + '.desktop.in',
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'applications',
)

metainfo = i18n.merge_file(
  input: app_id + '.metainfo.xml.in',
  output: app_id + '.metainfo.xml',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'metainfo',
)

mime_type = i18n.merge_file(
  input: app_id + '.mime.xml.in',
  output: app_id + '.xml',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'mime' / 'packages',
)

install_man('batten.1', 'batten-cli.1')
install_data(
  'batten.bash',
  'batten-cli.bash',
  rename: ['batten', 'batten-cli'],
  install_dir: datadir / 'bash-completion' / 'completions',
)

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
  update_desktop_database: true,
  update_mime_database: true,
)
