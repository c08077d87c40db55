lessons = files(
  '1-beziers.batten',
  '2-comb.batten',
  '3-offsets.batten',
  '4-circles.batten',
  '5-convolution.batten',
  '6-speed.batten',
  '7-arcs.batten',
  '8-letter.batten',
)
app_resources += gnome.compile_resources('library-resources', 'gresource.xml', c_name: 'bt_library')

# Copies for batten-cli and for authors. Batten refuses to save over a read-only file.
install_data(lessons, install_dir: datadir / 'batten' / 'lessons', install_mode: 'r--r--r--')

# xgettext can't read JSON, so po/POTFILES lists this file in place of the lessons.
configure_file(
  input: lessons,
  output: 'texts.c',
  command: [find_program('extract-texts.py'), '@OUTPUT@', '@INPUT@'],
)
