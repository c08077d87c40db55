# `meson compile batten-pot` writes the template, and `batten-update-po` merges it into each language.
i18n.gettext(
  'batten',
  preset: 'glib',
  args: [
    '--add-comments=Translators',
    '--add-location=file',
    '--directory=' + meson.project_build_root(),
  ],
)
