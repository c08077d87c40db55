# What is installed for the desktop, each by its usual checker: [program, arguments].
data_checks = {
  'desktop-file': ['desktop-file-validate', [desktop_file]],
  'metainfo': ['appstreamcli', ['validate', '--no-net', '--explain', metainfo]],
  'schema': [
    'glib-compile-schemas',
    ['--strict', '--dry-run', meson.project_source_root() / 'data'],
  ],
  'mime-type': ['check-mime-type', [mime_type, example]],
  'icon': ['rsvg-convert', ['-o', meson.current_build_dir() / 'icon.png', icon]],
  'symbolic-icon': ['rsvg-convert', ['-o', meson.current_build_dir() / 'symbolic.png', symbolic_icon]],
  'potfiles': [meson.project_source_root() / 'po' / 'list-sources', ['--check']],
  'german': [
    'msgfmt',
    ['--check', '--check-accelerators=_', '-o', meson.current_build_dir() / 'de.mo', po_dir / 'de.po'],
  ],
}

foreach name, check : data_checks
  checker = find_program(check[0], required: false, disabler: true)
  test('data-' + name, checker, args: check[1], suite: 'data')
endforeach
